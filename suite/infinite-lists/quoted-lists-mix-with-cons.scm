;; Quoted lists and delayed pairs are one type.
;; tags: sicp-4.2.3 ex-4.33

(car (cdr '(a b c)))
;=> b

(cons 'a (cdr '(x b c)))
;=> (a b c)

(equal? (cons 1 (cons (+ 1 1) '())) '(1 2))
;=> #t

(car (cdr (cdr (cons (/ 1 0) '(b c)))))
;=> error: division-by-zero
;=> [pairs=lazy] c
