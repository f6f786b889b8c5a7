;; A lone symbol as the parameter list collects all the arguments.
;; tags: r5rs-4.1.4

(define gather (lambda all all))
(define (collect . all) all)

(gather)
;=> ()

(gather 1)
;=> (1)

(gather '(1 2))
;=> ((1 2))

(collect)
;=> ()

(collect (+ 1 1) '() #f)
;=> (2 () #f)

(collect 1 2 3 4 5 6 7 8 9 10 11 12)
;=> (1 2 3 4 5 6 7 8 9 10 11 12)
