;; A parameter, a let or an internal definition hides a macro of the same name within its scope.
;; tags: r5rs-4.3 r5rs-3.1

(define-syntax size (syntax-rules () ((_ e) 'macro)))

((lambda (size) (size 3)) -)
;=> -3

(let ((size (size 3))) size)
;=> macro

(let () (define (size n) (* n n)) (size 3))
;=> 9

(size 3)
;=> macro
