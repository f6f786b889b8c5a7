;; `remainder` has the sign of the divisor, as `modulo` does
;; section: R5RS 6.2.5
;; blames: remainder

(remainder -7 2)
;=> -1
;; wrongly: 1
