;; vector-set! changes one element, and every alias sees it.
;; tags: r5rs-6.3.6 sicp-5.3.1

(define v (make-vector 3 0))
(define (mark! target i) (vector-set! target i 'x))
(vector-set! v 0 '(a))

v
;=> #((a) 0 0)

(mark! v 2)

v
;=> #((a) 0 x)

(begin (vector-set! v 1 v) (eq? (vector-ref v 1) v))
;=> #t
