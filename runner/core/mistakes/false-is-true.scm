;; `#f` is taken as true
;; section: R5RS 6.3.1
;; blames: truth if

(if (= 0 1) 1 2)
;=> 2
;; wrongly: 1
