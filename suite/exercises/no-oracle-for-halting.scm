;; A program that asks an oracle about itself can do the opposite, and an oracle that runs it never answers.
;; tags: sicp-4.1.5 ex-4.15
;; steps: 2000

(define (spin) (spin))
(define (contrary oracle) (if (oracle (lambda () (contrary oracle))) (spin) 'stopped))

(contrary (lambda (program) #f))
;=> stopped

(contrary (lambda (program) #t))
;=> error: limit

(contrary (lambda (program) (program) #t))
;=> error: limit
