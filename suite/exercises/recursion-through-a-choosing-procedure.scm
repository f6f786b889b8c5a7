;; A recursion whose base case is chosen by a procedure runs off the end in applicative order.
;; tags: sicp-4.2.1 ex-4.25

(define (choose test yes no) (if test yes no))
(define (count items) (choose (null? items) 0 (+ 1 (count (cdr items)))))
(define (count-with-lambdas items)
  ((choose (null? items) (lambda () 0) (lambda () (+ 1 (count-with-lambdas (cdr items)))))))

(count '(a b c))
;=> error: type
;=> [order=normal] 3

(count-with-lambdas '(a b c))
;=> 3
