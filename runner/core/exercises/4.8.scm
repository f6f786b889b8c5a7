;; named `let`
;; has: named-let
;; blames: named-let

;; wrong: a named `let` does not loop as it should
(let again ((n 3) (sum 1)) (if (= n 0) sum (again (- n 1) (+ sum n))))
;=> 7

;; wrong: a named `let` does not run every form of its body, in order
(let again ((a 1)) (set! a (+ a 1)) (set! a (* a 3)) (+ a 1))
;=> 7

;; wrong: a named `let` captures a variable called `HELPER`
(define HELPER 3)
(let again ((a HELPER)) (+ a HELPER 1))
;=> 7

;; wrong: a definition in the body of a named `let` changes the variable outside
(define x 7)
(begin (let again ((y 0)) (define x 2) x) x)
;=> 7

;; wrong: a named `let` with no variables goes wrong
(let again () 7)
;=> 7

;; wrong: a named `let` evaluates a value again, as if it were an expression
(let again ((a 'unbound-name)) a)
;=> unbound-name

;; wrong: a variable of a named `let` does not hide the loop's own name
(let again ((again 7)) again)
;=> 7

;; wrong: a failure does not go back to a choice inside a named `let`
(if (= (let again ((a (amb 1 3))) (+ a (amb 0 4))) 7) 7 (amb))
;=> 7
