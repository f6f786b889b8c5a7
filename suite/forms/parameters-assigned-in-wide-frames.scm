;; Assigning one of nine parameters changes that one and no other.
;; tags: r5rs-4.1.6

(define (mark which a b c d e f g h)
  (cond ((= which 1) (set! a 'x))
        ((= which 3) (set! c 'x))
        ((= which 4) (set! d 'x))
        (else ((lambda () (set! h 'x)))))
  (list a b c d e f g h))

(mark 1 1 2 3 4 5 6 7 8)
;=> (x 2 3 4 5 6 7 8)

(mark 3 1 2 3 4 5 6 7 8)
;=> (1 2 x 4 5 6 7 8)

(mark 4 1 2 3 4 5 6 7 8)
;=> (1 2 3 x 5 6 7 8)

(mark 8 1 2 3 4 5 6 7 8)
;=> (1 2 3 4 5 6 7 x)
