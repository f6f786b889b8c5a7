;; choices in order, `try-again`, and `set!` undone
;; for: amb
;; keyword: amb

;; wrong: `amb` does not take its choices from left to right, one for each `try-again`
(amb 1 (+ 1 1) 3)
;=> 1
try-again
;=> 2
try-again
;=> 3
try-again
;=> error: user

;; wrong: `amb` evaluates a choice before its turn
(amb 7 (no-such-procedure))
;=> 7

;; wrong: a failure does not go back to the latest choice
((lambda (a) ((lambda (b) (if (= (+ a b) 4) (+ (* 10 a) b) (amb))) (amb 1 2 3))) (amb 1 2 3))
;=> 13
try-again
;=> 22

;; wrong: a failure does not go back to a choice in a test, a definition, an operator or an operand
(define (pick) (define x (amb 1 2)) (if (amb (= 1 2) (= 1 1)) ((amb - +) 10 x (amb 0 100)) (amb)))
((lambda (n) (if (> n 111) n (amb))) (pick))
;=> 112

;; wrong: a failure does not go back to a choice in a branch, or in a body of several forms
(if (= ((lambda (a) 0 (if a (amb 1 7) 0)) 1) 7) 7 (amb))
;=> 7
(if (= ((lambda (a) (set! a (amb 1 7)) (if (= 1 2) 0 (amb 2 a))) 0) 7) 7 (amb))
;=> 7

;; wrong: `set!` is not undone when its branch fails
(define n 0)
((lambda (x) (set! n (+ n 1)) (set! n (+ n 1)) (if (= x 3) n (amb))) (amb 1 2 3))
;=> 2
(begin (set! n (amb 5 6)) (amb))
;=> error: user
n
;=> 2
