;; The value of a test is kept while calls compute the receiver.
;; tags: sicp-4.2.2 r5rs-4.2.1 ex-4.5

(define (fresh n) (list n (+ n 1)))
(define (choose-receiver) (fresh 7) (fresh 8) (lambda (v) (list 'got v)))

(list 'before (cond ((fresh 1) => (choose-receiver))) 'after)
;=> (before (got (1 2)) after)

(cond ((fresh 1) => (car (fresh 5))))
;=> error: not-a-procedure

(cond ((fresh 1) => (lambda (a b) a)))
;=> error: arity
