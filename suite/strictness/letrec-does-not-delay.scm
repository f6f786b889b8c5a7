;; Unlike let, letrec evaluates its expressions at once in every order.
;; tags: sicp-4.2.2 r5rs-4.2.2

(letrec ((unused (begin (display "now") 1))) (display "|") 2)
;prints "now|"
;=> 2

(letrec* ((unused (begin (display "now") 1))) (display "|") 2)
;prints "now|"
;=> 2

(letrec ((unused (car '()))) 'fine)
;=> error: type
