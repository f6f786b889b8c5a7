;; eval runs a datum, quoted or built, as an expression.
;; tags: r5rs-6.5 sicp-4.1.5

(define env (scheme-report-environment 5))

(eval '(* 5 5) env)
;=> 25

(eval (cons '+ (list 1 2 3)) env)
;=> 6

(eval 7 env)
;=> 7

(eval ''a env)
;=> a

(eval '(list '+ 1 2) env)
;=> (+ 1 2)

(eval '(let ((x 2)) (if (< x 3) 'small 'big)) env)
;=> small

((eval '(lambda (x) (* x 2)) env) 21)
;=> 42
