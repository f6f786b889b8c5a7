;; An exact number and a float may be =, but are never eqv? or equal?.
;; tags: r5rs-6.1 mistake

(eqv? 2 2.)
;=> #f

(equal? 2 2.)
;=> #f

(eqv? 1/2 0.5)
;=> #f

(eqv? 0 0.)
;=> #f

(equal? '(1 (2)) '(1 (2.)))
;=> #f
