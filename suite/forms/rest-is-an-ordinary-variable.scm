;; A rest parameter can be assigned, captured and passed on through apply.
;; tags: r5rs-4.1.4

(define (dispenser . items) (lambda () (set! items (cdr items)) items))
(define (total . ns) (if (null? ns) 0 (+ (car ns) (apply total (cdr ns)))))
(define next (dispenser 1 2 3))

(next)
;=> (2 3)

(next)
;=> (3)

(total)
;=> 0

(total 1 2 3 4)
;=> 10
