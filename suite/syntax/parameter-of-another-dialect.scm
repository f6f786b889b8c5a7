;; A parameter list with another dialect's marker fails, but only when it is reached.
;; tags: sicp-4.1.7 dialect

(lambda (a #!optional b) a)
;=> error: syntax

(if #t 'fine (lambda (#:key (b 1)) b))
;=> fine
