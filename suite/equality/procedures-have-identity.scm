;; A procedure is the same as itself, and closures with different state differ.
;; tags: r5rs-6.1

(define (adder n) (lambda (x) (+ x n)))
(define add-1 (adder 1))

(eq? car car)
;=> #t

(eq? car cdr)
;=> #f

(eqv? add-1 add-1)
;=> #t

(eqv? add-1 (adder 2))
;=> #f

(equal? add-1 (adder 2))
;=> #f

(equal? (list add-1 car) (list add-1 car))
;=> #t
