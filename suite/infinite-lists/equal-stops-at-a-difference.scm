;; Equal? forces two lists only until they differ.
;; tags: sicp-4.2.3 r5rs-6.1
;; steps: 2000

(define (from n) (cons n (from (+ n 1))))

(equal? (cons 1 (/ 1 0)) (cons 2 (/ 1 0)))
;=> error: division-by-zero
;=> [pairs=lazy] #f

(equal? (from 1) '(1 2 3))
;=> error: limit
;=> [pairs=lazy] #f

(equal? (vector (cons 1 (+ 1 1))) (vector (cons (- 2 1) 2)))
;=> #t

(equal? (from 1) (from 1))
;=> error: limit
