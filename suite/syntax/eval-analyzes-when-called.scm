;; An expression given to eval is analyzed at that call, as a whole.
;; tags: sicp-4.1.7 r5rs-6.5

(define (run expression) (display "eval") (eval expression user-initial-environment))
(define (unused) (run '(if)))

(run '(if #t 'fine (if)))
;prints "eval"
;=> fine
;=> [syntax=early] error: syntax

(run '((lambda () (display "!") (if))))
;prints "eval!"
;prints [syntax=early] "eval"
;=> error: syntax
