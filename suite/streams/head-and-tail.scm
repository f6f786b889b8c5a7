;; stream-car and stream-cdr take a stream apart.
;; tags: sicp-3.5.1

(define s (cons-stream 'a (cons-stream 'b the-empty-stream)))

(stream-car s)
;=> a

(stream-car (stream-cdr s))
;=> b

(stream-null? (stream-cdr s))
;=> #f

(stream-null? (stream-cdr (stream-cdr s)))
;=> #t
