;; A delaying cons evaluates neither operand, and pair? and null? do not look inside.
;; tags: sicp-4.2.3 ex-4.32

(cdr (cons (/ 1 0) 2))
;=> error: division-by-zero
;=> [pairs=lazy] 2

(car (cons 1 (/ 1 0)))
;=> error: division-by-zero
;=> [pairs=lazy] 1

(pair? (cons (/ 1 0) (/ 1 0)))
;=> error: division-by-zero
;=> [pairs=lazy] #t

(null? (cons (/ 1 0) (/ 1 0)))
;=> error: division-by-zero
;=> [pairs=lazy] #f

(cdr (cons 1 (/ 1 0)))
;=> error: division-by-zero
