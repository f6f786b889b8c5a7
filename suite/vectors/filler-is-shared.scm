;; make-vector puts the same object in every slot.
;; tags: r5rs-6.3.6

(define grid (make-vector 2 (make-vector 2 0)))

(eq? (vector-ref grid 0) (vector-ref grid 1))
;=> #t

(vector-set! (vector-ref grid 0) 1 'x)

grid
;=> #(#(0 x) #(0 x))
