;; Derived binding forms work where lambda, let, define and set! are variables.
;; tags: r5rs-4.3 sicp-4.1.2

(let ((lambda 1)) (let ((x 2)) (+ lambda x)))
;=> 3

(let ((let 1)) (let* ((a let) (b (+ a 1))) b))
;=> 2

(let ((set! 1) (define 2)) (letrec ((f (lambda () (+ set! define)))) (f)))
;=> 3

(let ((letrec 0) (lambda 1) (define 2)) (let go ((n 2)) (if (= n 0) lambda (go (- n 1)))))
;=> 1

(let ((if 1) (begin 2) (let 3)) (do ((i 0 (+ i 1))) ((= i let) (+ i if begin)) i))
;=> 6

(let ((lambda 4)) (define (f) lambda) (f))
;=> 4
