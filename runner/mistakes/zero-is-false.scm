;; 0 is taken as false
;; section: R5RS 6.3.1
;; blames: truth not if

(if 0 1 2)
;=> 1
;; wrongly: 2
