;; A template's free variable is the one in scope where the macro was defined.
;; tags: r5rs-4.3

(define unit 'metres)
(define-syntax measured (syntax-rules () ((_ n) (list n unit))))

(let ((unit 'feet)) (measured unit))
;=> (feet metres)
