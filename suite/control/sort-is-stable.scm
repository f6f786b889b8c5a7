;; Elements that the test cannot tell apart stay in their order.
;; tags: sicp-2.2.3 dialect

(define (by-key a b) (< (car a) (car b)))

(sort '((2 a) (1 b) (2 c) (1 d) (0 e) (2 f)) by-key)
;=> ((0 e) (1 b) (1 d) (2 a) (2 c) (2 f))

(sort (vector '(1 a) '(0 b) '(1 c) '(0 d)) by-key)
;=> #((0 b) (0 d) (1 a) (1 c))

(sort '(c a b) (lambda (a b) #f))
;=> (c a b)

(sort '(1. 1 0 0.) <)
;=> (0 0.0 1.0 1)
