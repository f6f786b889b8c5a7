;; Dynamic-wind calls its three procedures in order and returns the value of the second.
;; tags: r5rs-6.4

(dynamic-wind (lambda () (display "in ") 1)
              (lambda () (display "body ") 2)
              (lambda () (display "out") 3))
;prints "in body out"
;=> 2
