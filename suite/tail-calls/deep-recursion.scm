;; Recursion that is not in tail position keeps every pending call.
;; tags: sicp-1.2.1 r5rs-3.5

(define n 0)
(define (dive) (set! n (+ n 1)) (if (= n 1500) 0 (+ 1 (dive))))
(define (dive-in-test) (set! n (- n 1)) (if (= n 0) #t (if (dive-in-test) #f #t)))

(dive)
;=> 1499

(dive-in-test)
;=> #f
