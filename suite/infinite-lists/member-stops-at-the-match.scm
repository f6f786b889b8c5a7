;; Memq, memv and member force elements up to the first match and nothing after it.
;; tags: sicp-4.2.3 r5rs-6.3.2
;; steps: 2000

(define (from n) (cons n (from (+ n 1))))

(car (memq 'b (cons 'a (cons 'b (/ 1 0)))))
;=> error: division-by-zero
;=> [pairs=lazy] b

(cadr (memv 4 (from 1)))
;=> error: limit
;=> [pairs=lazy] 5

(car (member '(2) (cons (cons 1 '()) (cons (cons 2 '()) (/ 1 0)))))
;=> error: division-by-zero
;=> [pairs=lazy] (2)

(memq 'z (cons 'a (cons 'b '())))
;=> #f

(memv 0 (from 1))
;=> error: limit
