;; `require` as a special form
;; for: amb
;; keyword: require
;; names: require

;; wrong: `require` does not fail just when its test is false
((lambda (x) (require (> x 1)) x) (amb 1 2 3))
;=> 2
try-again
;=> 3
(begin (require 0) 7)
;=> 7

;; wrong: a failure does not go back to a choice in the test of a `require`
(begin (require (amb (= 1 2) (= 1 1))) 7)
;=> 7
