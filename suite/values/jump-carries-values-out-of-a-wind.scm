;; All the arguments of a continuation survive the after procedure that its jump runs.
;; tags: r5rs-6.4

(define (busy) (call-with-values (lambda () (values "<" ">")) (lambda (a b) (display a) (display b))))
(define (leave k) (dynamic-wind list (lambda () (k 1 2 3)) busy))

(call-with-values (lambda () (call-with-current-continuation leave)) list)
;prints "<>"
;=> (1 2 3)
