;; A record type defined in a body binds its procedures there and nowhere else.
;; tags: r7rs-5.5

(define (make-cell x) 'global)
(define (round-trip x)
  (define-record-type cell (make-cell content) cell? (content cell-content))
  (cell-content (make-cell x)))

(round-trip 4)
;=> 4

(make-cell 4)
;=> global
