;; `-` with one operand does not negate it
;; section: R5RS 6.2.5
;; blames: -

(- 5)
;=> -5
;; wrongly: 5
