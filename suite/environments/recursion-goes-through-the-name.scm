;; A recursive call looks its name up, so an old procedure calls its replacement.
;; tags: sicp-3.2.1 ex-3.27

(define (depth n) (if (= n 0) 0 (+ 1 (depth (- n 1)))))
(define original depth)

(original 3)
;=> 3

(define (depth n) 100)

(original 3)
;=> 101

(set! depth (lambda (n) (display n) (original n)))

(depth 3)
;prints "3210"
;=> 3
