;; `/` drops the fraction
;; section: R5RS 6.2.5
;; blames: /

(= (/ 7 2) 3)
;=> #f
;; wrongly: #t
