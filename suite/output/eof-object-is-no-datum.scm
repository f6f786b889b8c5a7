;; Nothing that can be read is the end-of-file object.
;; tags: r5rs-6.6.2

(eof-object? #f)
;=> #f

(eof-object? '())
;=> #f

(eof-object? 'eof)
;=> #f

(map eof-object? (list -1 "" (integer->char 0)))
;=> (#f #f #f)
