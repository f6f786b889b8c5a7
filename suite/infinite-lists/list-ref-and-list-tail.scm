;; List-ref and list-tail force the spine as far as the index and no element before it.
;; tags: sicp-4.2.3 r5rs-6.3.2
;; steps: 2000

(define (from n) (cons n (from (+ n 1))))

(list-ref (from 10) 5)
;=> error: limit
;=> [pairs=lazy] 15

(car (list-tail (from 10) 3))
;=> error: limit
;=> [pairs=lazy] 13

(list-ref (cons (/ 1 0) (cons 'b (/ 1 0))) 1)
;=> error: division-by-zero
;=> [pairs=lazy] b

(list-ref (cons 'a (cons 'b '())) 2)
;=> error: range
