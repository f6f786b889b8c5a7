;; Values already computed for a call survive the calls made for its other operands.
;; tags: r5rs-4.1.3 sicp-1.1.3

(define (id x) x)
(define (three a b c) (list a b c))

(list (id 1) 2 3)
;=> (1 2 3)

(list 1 (id 2) 3)
;=> (1 2 3)

(list 1 2 (id 3))
;=> (1 2 3)

(- (id 10) (id 3))
;=> 7

(three (three 1 2 3) (id 4) (three 5 (three 6 7 8) 9))
;=> ((1 2 3) 4 (5 (6 7 8) 9))

((id three) (+ 1 (id 1)) (* (id 2) 2) (- (id 9) (id (id 1))))
;=> (2 4 8)
