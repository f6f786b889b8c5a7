;; A modifier changes one field of one record.
;; tags: r7rs-5.5

(define-record-type spot (make-spot x y) spot? (x spot-x set-spot-x!) (y spot-y set-spot-y!))
(define a (make-spot 1 2))
(define b (make-spot 1 2))

(begin (set-spot-y! a 9) (list (spot-x a) (spot-y a) (spot-y b)))
;=> (1 9 2)
