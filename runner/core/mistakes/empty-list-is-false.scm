;; the empty list is taken as false
;; section: R5RS 6.3.1
;; blames: truth not if
;; within: only-true-is-true

(if (quote ()) 1 2)
;=> 1
;; wrongly: 2
