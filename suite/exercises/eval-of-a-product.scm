;; Eval takes an expression as data, whether quoted or built by the program.
;; tags: sicp-4.1.5

(eval '(* 5 5) user-initial-environment)
;=> 25

(eval (cons '* (list 5 5)) user-initial-environment)
;=> 25

(let ((* +)) (eval '(* 5 5) user-initial-environment))
;=> 25
