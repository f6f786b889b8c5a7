;; `assoc` compares with `eq?`
;; section: R5RS 6.3.2
;; blames: assoc

(assoc 1 (quote ((1 2))))
(assoc (cons 1 (quote ())) (quote (((1) 2))))
;=> ((1) 2)
;; wrongly: #f
