;; `if-fail`
;; for: amb
;; keyword: if-fail

;; wrong: `if-fail` does not give its first expression's value if there is one, and else its second's
(if-fail 7 (no-such-procedure))
;=> 7
(if-fail (amb) (+ 3 4))
;=> 7
(if-fail ((lambda (x) (if (= x 2) x (amb))) (amb 1 2)) 0)
;=> 2

;; wrong: `try-again` does not get the other values of an `if-fail`'s first expression
(if-fail (amb 1 2) 3)
;=> 1
try-again
;=> 2

;; wrong: a failure of an `if-fail`'s second expression does not go back to an earlier choice
(amb (if-fail (amb) (amb)) 7)
;=> 7

;; wrong: `try-again` does not get the other values of an `if-fail`'s second expression
(if-fail (amb) (amb 1 2))
;=> 1
try-again
;=> 2
