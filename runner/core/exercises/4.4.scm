;; `and` and `or`
;; has: and or
;; blames: and or

;; wrong: `and` does not give its last operand, or false at the first that is false
(if (and 6 (= 1 2) (no-such-procedure)) 1 2)
;=> 2
(and 5 6 'last)
;=> last

;; wrong: `or` does not give its first operand that is true, or else false
(if (or (= 1 2) (= 1 3)) 1 2)
;=> 2
(or (= 1 2) 'first (no-such-procedure))
;=> first

;; wrong: `and` or `or` evaluates an operand twice
(define n 0)
(define (next) (set! n (+ n 1)) n)
(and (next) (next))
;=> 2
(or (= 1 2) (next))
;=> 3

;; wrong: `and` or `or` captures a variable called `HELPER`
(define HELPER 7)
(and 1 (or (= 1 2) (= 1 3) HELPER))
;=> 7

;; wrong: `and` or `or` takes a test that is false for true, when it comes as an argument
((lambda (no) (or no (if (and no 1) 1 7))) (= 1 2))
;=> 7

;; wrong: a failure does not go back to a choice inside `and` or `or`
(if (= (and (amb 1 2) (amb 1 7)) 7) 7 (amb))
;=> 7
(if (= (or (amb 1 (= 1 2)) (amb 2 7)) 7) 7 (amb))
;=> 7
