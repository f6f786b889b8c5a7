;; `or` gives `#t` instead of the operand that is true
;; section: SICP exercise 4.4
;; blames: or

(or (= 0 1) 7 8)
;=> 7
;; wrongly: #t
