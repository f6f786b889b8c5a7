;; lazy lists
;; for: normal
;; untouched: error
;; wrong: `cons` does not delay both of its operands

(car (cons 7 (no-such-procedure)))
;=> 7
(cdr (cons (no-such-procedure) 7))
;=> 7
