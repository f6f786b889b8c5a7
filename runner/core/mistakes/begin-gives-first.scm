;; `begin` gives the value of its first expression, not of its last
;; section: R5RS 4.2.3
;; blames: begin

(begin 1 2)
;=> 2
;; wrongly: 1
