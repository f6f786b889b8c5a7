;; After a call returns, the rest of the caller runs in the caller's environment.
;; tags: sicp-5.4.1 sicp-3.2.2 mistake

(define other (lambda (x) x))

((lambda (x) (if (other 20) x 0)) 1)
;=> 1

((lambda (x) (+ (+ x (other 20)) x)) 1)
;=> 22
