;; error ends the form at once, whatever it is given.
;; tags: sicp-1.3.3

(error "No such key" 'k 42 '(a "b"))
;=> error: user

(error 'lookup "no such key")
;=> error: user

(begin (display "before") (error "stop") (display "after"))
;prints "before"
;=> error: user

(apply error '("through apply"))
;=> error: user

(error "operands come first" (begin (display "operand") (car '())))
;prints "operand"
;=> error: type
