;; At top level a name is a macro or a variable according to its latest definition.
;; tags: r5rs-5.2.1 r5rs-5.3

(define (size e) 'procedure)
(define-syntax size (syntax-rules () ((_ e) 'macro)))

(size 1)
;=> macro

(define size (lambda (e) 'procedure-again))

(size 1)
;=> procedure-again
