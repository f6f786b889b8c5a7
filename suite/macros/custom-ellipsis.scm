;; A name before the literals takes the place of the ellipsis.
;; tags: r7rs-4.3.2 dialect

(define-syntax backwards (syntax-rules etc () ((_ (a b) etc) '((b a) etc))))
(define-syntax trailing (syntax-rules etc () ((_ e etc) '(e etc ...))))

(backwards (1 2) (3 4))
;=> ((2 1) (4 3))

(trailing 1 2)
;=> (1 2 ...)
