;; A variable that a template binds does not hide the caller's variable of the same name.
;; tags: r5rs-4.3

(define-syntax plus-ten (syntax-rules () ((_ e) (let ((t 10)) (+ t e)))))
(define t 1)

(plus-ten t)
;=> 11

(let ((t 2)) (plus-ten t))
;=> 12
