;; A procedure can guard a division that its caller wrote only if operands wait.
;; tags: sicp-4.2.1

(define (try n answer) (if (= n 0) 1 answer))
(define (reciprocal n) (try n (/ 1 n)))

(try 0 (/ 1 0))
;=> error: division-by-zero
;=> [order=normal] 1

(reciprocal 4)
;=> 1/4

(+ (reciprocal 0) (reciprocal 1))
;=> error: division-by-zero
;=> [order=normal] 2
