;; `letrec`
;; keyword: letrec
;; blames: letrec
;; wrong: `letrec` does not bind its names as it should

;; The book puts the body in the frame of the names, so a definition there is not tried.
(letrec ((up (lambda (n) (if (= n 0) 1 (down (- n 1))))) (down (lambda (n) (if (= n 0) 2 (up (- n 1))))))
  (up 5))
;=> 2
(define a 7)
(begin (letrec ((a 1)) a) a)
;=> 7
(letrec ((b a)) (set! b (+ b 1)) b)
;=> 8

;; wrong: a `letrec` with no bindings goes wrong
(letrec () 7)
;=> 7

;; wrong: `letrec` does not run every form of its body, in order
(letrec ((a 1)) (set! a (+ a 1)) (set! a (* a 3)) (+ a 1))
;=> 7

;; wrong: a definition in the body of a `letrec` changes the variable outside
(define x 7)
(begin (letrec () (define x 2) x) x)
;=> 7

;; wrong: `letrec` evaluates a value again, as if it were an expression
(letrec ((a 'unbound-name)) a)
;=> unbound-name

;; wrong: a failure does not go back to a choice inside a `letrec`
(if (= (letrec ((a (amb 1 3))) (+ a (amb 0 4))) 7) 7 (amb))
;=> 7
