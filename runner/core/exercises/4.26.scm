;; `unless`
;; keyword: unless
;; wrong: `unless` does not evaluate just the branch that its test picks

(unless (= 1 2) 7 (no-such-procedure))
;=> 7
(unless (= 1 1) (no-such-procedure) 7)
;=> 7
(unless 0 1 7)
;=> 7

;; wrong: `unless` takes a test that is false for true, when it comes as an argument
((lambda (no) (unless no 7 1)) (= 1 2))
;=> 7

;; wrong: a failure does not go back to a choice inside an `unless`
(if (= (unless (amb 1 (= 1 2)) (amb 1 7) 0) 7) 7 (amb))
;=> 7
