;; Assq, assv and assoc force the entries and keys that they pass, but not their values.
;; tags: sicp-4.2.3 r5rs-6.3.2
;; steps: 2000

(define (squares n) (cons (cons n (* n n)) (squares (+ n 1))))

(assq 'b (cons (cons 'a (/ 1 0)) (cons (cons 'b 2) (/ 1 0))))
;=> error: division-by-zero
;=> [pairs=lazy] (b . 2)

(assv 6 (squares 1))
;=> error: limit
;=> [pairs=lazy] (6 . 36)

(assoc '(k) (cons (cons (cons 'k '()) 1) (/ 1 0)))
;=> error: division-by-zero
;=> [pairs=lazy] ((k) . 1)

(assq 'z (cons (cons 'a 1) '()))
;=> #f
