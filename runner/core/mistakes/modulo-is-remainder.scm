;; `modulo` has the sign of the dividend, as `remainder` does
;; section: R5RS 6.2.5
;; blames: modulo

(modulo -7 2)
;=> 1
;; wrongly: -1
