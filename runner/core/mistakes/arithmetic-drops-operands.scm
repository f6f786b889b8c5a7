;; arithmetic ignores operands after the second
;; section: R5RS 6.2.5
;; blames: + *

(+ 1 2 3)
;=> 6
;; wrongly: 3
