;; a list that starts with the symbol `procedure` is taken for a procedure
;; section: SICP 4.1.3
;; blames: missed-not-a-procedure

((quote (procedure (x) (x) ())) 3)
;=> error: not-a-procedure
;; wrongly: 3
