;; a `cond` clause with only a test does not give the test's value
;; section: R5RS 4.2.1
;; blames: cond

(cond ((= 1 1) 7))
(cond (7))
;=> 7
;; wrongly: anything
