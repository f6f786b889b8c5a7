;; A call sees the definition that a name has now, however small the procedure that it had before.
;; tags: r5rs-5.2.1

(define (part p) (car p))
(define (whole p) (+ 1 (part p)))

(whole (cons 1 5))
;=> 2

(define (part p) (cdr p))

(whole (cons 1 5))
;=> 6

(define (adder n) (lambda (p) (+ n (car p))))
(define part (adder 10))
(define (other p) (+ 1 (part p)))
(set! part (adder 20))

(other (cons 1 5))
;=> 22
