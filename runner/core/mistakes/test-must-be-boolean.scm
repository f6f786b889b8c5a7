;; a test that is not a boolean is an error
;; section: R5RS 6.3.1
;; blames: truth not if

(if (= 1 1) 1 2)
(if 7 1 2)
;=> 1
;; wrongly: error
