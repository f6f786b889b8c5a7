;; The initial values of a do loop are operands, and so are its steps.
;; tags: r5rs-4.2.4 ex-4.1 dialect

(define (say x) (display x) x)

(do ((a (say 1)) (b (say 2))) (#t (list a b)))
;prints "12"
;prints [operands=right-to-left] "21"
;=> (1 2)

(do ((a 0 (say 3)) (b 0 (say 4)) (done #f #t)) (done (list a b)))
;prints "34"
;prints [operands=right-to-left] "43"
;=> (3 4)
