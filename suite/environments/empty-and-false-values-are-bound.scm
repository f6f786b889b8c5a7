;; Lookup stops at a variable that holds (), and assignment at one that holds #f.
;; tags: sicp-4.1.3 r5rs-4.1.6 mistake

(define x 1)

((lambda (x) x) '())
;=> ()

((lambda (x) (set! x 2) x) #f)
;=> 2

x
;=> 1
