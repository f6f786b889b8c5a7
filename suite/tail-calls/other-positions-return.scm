;; A call in a test, an earlier operand or the middle of a body comes back.
;; tags: r5rs-3.5

(define (no) #f)
(define (yes) 'yes)

((lambda () (yes) 'after))
;=> after

((lambda () (if (no) 1 2)))
;=> 2

((lambda () (or (no) 'after)))
;=> after

((lambda () (and (yes) 'after)))
;=> after

((lambda () (cond ((no)) (else 'after))))
;=> after

((lambda (x) (set! x (yes)) (list x)) 0)
;=> (yes)

((lambda () (list (apply yes '()))))
;=> (yes)
