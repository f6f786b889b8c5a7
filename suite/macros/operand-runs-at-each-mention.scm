;; An operand that the template mentions twice is evaluated twice.
;; tags: r5rs-4.3.2

(define-syntax twice (syntax-rules () ((_ e) (begin e e 'done))))

(twice (display "x"))
;prints "xx"
;=> done
