;; A variable that holds #f or 0 is bound, and hides an outer one.
;; tags: sicp-4.1.3 r5rs-3.1 mistake

(define x 1)
(define off #f)

off
;=> #f

((lambda (x) x) #f)
;=> #f

((lambda (x) ((lambda () x))) 0)
;=> 0
