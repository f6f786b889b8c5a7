;; `and` gives `#t` instead of its last operand
;; section: SICP exercise 4.4
;; blames: and

(and 6 7)
;=> 7
;; wrongly: #t
