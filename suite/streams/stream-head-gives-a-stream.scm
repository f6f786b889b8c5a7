;; stream-head gives a finite stream of the first elements.
;; tags: sicp-3.5.2 dialect

(define (from n) (cons-stream n (from (+ n 1))))

(stream-pair? (stream-head (from 1) 2))
;=> #t

(stream-for-each display (stream-head (from 1) 4))
;prints "1234"

(stream-null? (stream-head (from 1) 0))
;=> #t

(stream-null? (stream-cdr (stream-head (from 1) 1)))
;=> #t

(stream-for-each display (stream-head (cons-stream 'all the-empty-stream) 1))
;prints "all"
