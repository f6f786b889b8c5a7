;; Arguments are bound, not pasted into the body.
;; tags: sicp-1.1.5 sicp-1.1.8 mistake

(define y 'global)
(define (constant x) (lambda (y) x))

((constant y) 'captured)
;=> global

((constant 'y) 'captured)
;=> y

((lambda (x) '(x)) 1)
;=> (x)

(((lambda (x) (lambda (x) x)) 1) 2)
;=> 2
