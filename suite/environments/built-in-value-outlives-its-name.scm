;; A program may save apply and define its own, as the book's evaluator does.
;; tags: sicp-4.1.4 r5rs-6

(define host-apply apply)
(define table (list + car))
(define (apply f args) (list 'applying (host-apply f args)))
(define (eval x) (list 'evaluating x))
(define + 0)

(apply * '(2 3))
;=> (applying 6)

(eval 1)
;=> (evaluating 1)

((car table) 1 2)
;=> 3

(map (lambda (n) (* n n)) '(1 2))
;=> (1 4)
