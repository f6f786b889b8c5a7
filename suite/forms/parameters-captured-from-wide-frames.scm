;; A closure keeps every slot of a frame alive, however wide the frame is.
;; tags: r5rs-4.1.4 sicp-3.2.1

(define (hold3 a b c) (lambda () (list a b c)))
(define (hold4 a b c d) (lambda () (list a b c d)))
(define (hold5 a b c d e) (lambda () (list a b c d e)))
(define (hold9 a b c d e f g h i) (lambda () (list a b c d e f g h i)))
(define three (hold3 (list 1) (list 2) (list 3)))
(define four (hold4 (list 1) (list 2) (list 3) (list 4)))
(define five (hold5 (list 1) (list 2) (list 3) (list 4) (list 5)))
(define nine (hold9 1 2 3 4 5 (list 6) (list 7) (list 8) (list 9)))

(nine)
;=> (1 2 3 4 5 (6) (7) (8) (9))

(five)
;=> ((1) (2) (3) (4) (5))

(four)
;=> ((1) (2) (3) (4))

(three)
;=> ((1) (2) (3))
