;; a comparison ignores operands after the second
;; section: R5RS 6.2.5
;; blames: < > = <= >=

(< 2 1)
(< 1 3 2)
;=> #f
;; wrongly: #t
