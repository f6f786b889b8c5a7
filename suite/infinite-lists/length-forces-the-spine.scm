;; Length and list? walk the whole spine and no element.
;; tags: sicp-4.2.3 r5rs-6.3.2
;; steps: 2000

(define (from n) (cons n (from (+ n 1))))

(length (cons (/ 1 0) (cons (/ 1 0) '())))
;=> error: division-by-zero
;=> [pairs=lazy] 2

(list? (cons (/ 1 0) (cons 2 '())))
;=> error: division-by-zero
;=> [pairs=lazy] #t

(list? (cons 1 (+ 1 1)))
;=> #f

(length (cons 1 (+ 1 1)))
;=> error: type

(length (from 1))
;=> error: limit
