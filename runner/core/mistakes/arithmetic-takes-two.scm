;; arithmetic takes exactly two operands
;; section: R5RS 6.2.5
;; blames: + * - /

(+ 1 2)
(+ 1 2 3)
;=> 6
;; wrongly: error
