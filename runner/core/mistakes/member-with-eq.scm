;; `member` compares with `eq?`
;; section: R5RS 6.3.2
;; blames: member

(member 1 (quote (1)))
(member (cons 1 (quote ())) (quote ((1))))
;=> ((1))
;; wrongly: #f
