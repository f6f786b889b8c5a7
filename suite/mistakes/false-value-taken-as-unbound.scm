;; A variable that holds #f, 0 or () is bound, and hides an outer one.
;; tags: sicp-4.1.3 r5rs-3.1 mistake

(define x 'outer)
(define off #f)

off
;=> #f

((lambda (x) x) #f)
;=> #f

((lambda (x) ((lambda () x))) 0)
;=> 0

((lambda (x) x) '())
;=> ()

((lambda (x) (set! x 'inner) x) #f)
;=> inner

x
;=> outer
