;; A keyword can be an operand of a macro that puts it at the head of a form.
;; tags: r5rs-4.3.2

(define-syntax on-pair (syntax-rules () ((_ keyword) (keyword #f 2))))
(define-syntax quoted (syntax-rules () ((_ e ...) '(e ...))))

(list (on-pair or) (on-pair and) (on-pair quoted))
;=> (2 #f (#f 2))
