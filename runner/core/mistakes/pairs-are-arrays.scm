;; `cons` cannot make a pair whose cdr is not a list
;; section: R5RS 6.3.2
;; blames: cons

(cons 1 (quote ()))
(cdr (cons 1 2))
;=> 2
;; wrongly: anything
