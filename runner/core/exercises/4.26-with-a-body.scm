;; `unless`
;; keyword: unless
;; blames: unless
;; tags: free-syntax
;; wrong: `unless` does not run its body just when its test is false

(unless (= 1 2) 7)
;=> 7
(begin (unless (= 1 1) (no-such-procedure)) 7)
;=> 7
(unless (= 1 2) 1 7)
;=> 7

;; wrong: `unless` takes a test that is false for true, when it comes as an argument
((lambda (no) (unless no 7)) (= 1 2))
;=> 7
