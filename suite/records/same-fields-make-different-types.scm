;; Two types with the same fields share neither predicates nor accessors.
;; tags: r7rs-5.5

(define-record-type metres (make-metres amount) metres? (amount metres-amount))
(define-record-type feet (make-feet amount) feet? (amount feet-amount))

(list (metres? (make-feet 3)) (feet? (make-metres 3)) (feet? (make-feet 3)))
;=> (#f #f #t)

(metres-amount (make-feet 3))
;=> error: type
