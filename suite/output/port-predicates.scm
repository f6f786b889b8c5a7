;; The current ports are ports, and other values are not.
;; tags: r5rs-6.6.1

(input-port? (current-input-port))
;=> #t

(output-port? (current-output-port))
;=> #t

(eq? (current-output-port) (current-output-port))
;=> #t

(list (input-port? "file") (output-port? "file"))
;=> (#f #f)

(list (input-port? 0) (output-port? 1))
;=> (#f #f)
