;; append copies every argument but the last, and changes none.
;; tags: r5rs-6.3.2 sicp-3.3.1 ex-3.12

(define front (list 1 2))
(define back (list 3))
(define joined (append front back))

(eq? (cddr joined) back)
;=> #t

(eq? (append front '()) front)
;=> #f

(set-car! joined 'x)

front
;=> (1 2)

(set-car! back 'y)

joined
;=> (x 2 y)
