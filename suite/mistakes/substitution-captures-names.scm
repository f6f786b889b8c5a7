;; Arguments are bound, not pasted into the body.
;; tags: sicp-1.1.5 sicp-1.1.8 mistake

(define y 1)

(((lambda (x) (lambda (y) x)) y) 2)
;=> 1

(((lambda (f) (lambda (y) (f))) (lambda () y)) 2)
;=> 1

(((lambda (x) (lambda (x) x)) 3) 4)
;=> 4
