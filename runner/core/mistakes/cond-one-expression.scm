;; a `cond` clause runs only its first expression
;; section: R5RS 4.2.1
;; blames: cond

(cond ((= 1 1) 1 2))
;=> 2
;; wrongly: 1
