;; A procedure that has already run sees a later redefinition of a built-in.
;; tags: r5rs-5.2.1 r5rs-6

(define (sum a b) (+ a b))
(define (head p) (car p))

(list (sum 3 4) (head '(1 . 2)))
;=> (7 1)

(define + *)

(sum 3 4)
;=> 12

(define (car p) (cdr p))

(head '(1 . 2))
;=> 2

(define (+ . terms) terms)

(sum 3 4)
;=> (3 4)
