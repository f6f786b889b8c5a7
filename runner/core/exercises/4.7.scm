;; `let*`
;; has: let*
;; blames: let*

;; wrong: `let*` does not bind its names one after another
(let* ((a 1) (b (+ a 1)) (a (* b 3)) (c (+ a 1))) c)
;=> 7

;; wrong: `let*` does not run every form of its body, in order
(let* ((a 0) (b (+ a 1))) (set! b (+ b 1)) (set! b (* b 3)) (+ b 1))
;=> 7

;; wrong: a `let*` with no bindings goes wrong
(let* () 7)
;=> 7

;; wrong: a definition in the body of a `let*` changes the variable outside
(define x 7)
(begin (let* () (define x 2) x) x)
;=> 7
(begin (let* ((y 0) (z 0)) (define x 2) x) x)
;=> 7

;; wrong: `let*` evaluates a value again, as if it were an expression
(let* ((a 'unbound-name) (b a)) b)
;=> unbound-name

;; wrong: a failure does not go back to a choice inside a `let*`
(if (= (let* ((a (amb 1 2)) (b (amb a 3))) (+ b (amb 0 4))) 7) 7 (amb))
;=> 7
