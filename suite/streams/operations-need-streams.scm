;; The empty stream has no parts, and a list is not a stream.
;; tags: sicp-3.5.1

(stream-car the-empty-stream)
;=> error: type

(stream-cdr the-empty-stream)
;=> error: type

(stream-car 5)
;=> error: type

(stream-cdr '(1 2))
;=> error: type

(stream-map - 5)
;=> error: type

(stream-filter 5 (cons-stream 1 the-empty-stream))
;=> error: not-a-procedure
