;; A template's temporary runs its operand once at most, and in normal order only if it is needed.
;; tags: r5rs-4.3.2 sicp-4.2.2

(define-syntax double-if (syntax-rules () ((_ test e) (let ((t e)) (if test (+ t t) 0)))))

(double-if #t (begin (display "x") 4))
;prints "x"
;prints [memo=off] "xx"
;=> 8

(double-if #f (begin (display "x") 4))
;prints "x"
;prints [order=normal] ""
;=> 0
