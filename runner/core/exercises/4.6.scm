;; `let`
;; has: let
;; blames: let
;; later: (let again ((a 1)) 7)
;; plain: (let ((a 1)) 7) (define (f x) x) (f 1) ((lambda () (define g 1) (set! g 2) g)) (begin 1 'a)

;; wrong: `let` does not bind each name to its own value
(let ((a 1) (b 2) (c 3)) (+ (* 100 a) (* 10 b) c))
;=> 123

;; wrong: a `let` with no bindings goes wrong
(let () 7)
;=> 7

;; wrong: `let` does not run every form of its body, in order
(let ((a 1)) (set! a (+ a 1)) (set! a (* a 3)) (+ a 1))
;=> 7

;; wrong: a definition in the body of a `let` changes the variable outside
(define x 7)
(begin (let () (define x 2) x) x)
;=> 7
(begin (let ((y 0)) (define x 2) x) x)
;=> 7

;; wrong: `let` evaluates a value again, as if it were an expression
(let ((a 'unbound-name)) a)
;=> unbound-name

;; wrong: a failure does not go back to a choice inside a `let`
(if (= (let ((a (amb 1 3))) (+ a (amb 0 4))) 7) 7 (amb))
;=> 7
