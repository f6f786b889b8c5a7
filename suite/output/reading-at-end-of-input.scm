;; A case has no input, so every way of reading gives the end-of-file object, again and again.
;; tags: r5rs-6.6.2 dialect

(eof-object? (read))
;=> #t

(eof-object? (read))
;=> #t

(eof-object? (peek-char))
;=> #t

(eof-object? (read-char))
;=> #t

(eof-object? (read (current-input-port)))
;=> #t

(eof-object? (read-char (current-input-port)))
;=> #t

(char-ready?)
;=> #t
