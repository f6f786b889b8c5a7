;; A let and the call that it stands for behave alike in each order.
;; tags: sicp-4.1.2 ex-4.6 ex-4.7

(let ((a 1) (b (begin (display "b") 2))) (display "body") a)
;prints "bbody"
;prints [order=normal] "body"
;=> 1

((lambda (a b) (display "body") a) 1 (begin (display "b") 2))
;prints "bbody"
;prints [order=normal] "body"
;=> 1
