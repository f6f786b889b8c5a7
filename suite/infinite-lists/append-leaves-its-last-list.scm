;; Append forces the spine of every list but the last, and no element.
;; tags: sicp-4.2.3 r5rs-6.3.2
;; steps: 2000

(define (from n) (cons n (from (+ n 1))))

(append (cons 1 (cons 2 '())) (cons 3 '()) (cons 4 5))
;=> (1 2 3 4 . 5)

(cadr (append (cons (/ 1 0) '()) '(b)))
;=> error: division-by-zero
;=> [pairs=lazy] b

(list-ref (append '(a b) (from 1)) 4)
;=> error: limit
;=> [pairs=lazy] 3

(car (append (from 1) '(a)))
;=> error: limit
