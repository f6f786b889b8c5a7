;; A tail call computes all its arguments from the old parameters.
;; tags: r5rs-3.5 sicp-1.2.1

(define (swap a b n) (if (= n 0) (list a b) (swap b a (- n 1))))
(define (rotate a b c n) (if (= n 0) (list a b c) (rotate b c a (- n 1))))
(define (grow a b n) (if (= n 0) a (grow (+ a b) a (- n 1))))

(swap 1 2 3)
;=> (2 1)

(rotate 1 2 3 4)
;=> (2 3 1)

(grow 1 1 6)
;=> 21
