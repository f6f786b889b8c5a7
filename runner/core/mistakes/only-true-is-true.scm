;; only `#t` is taken as true
;; section: R5RS 6.3.1
;; blames: truth not if

(if 7 1 2)
;=> 1
;; wrongly: 2
