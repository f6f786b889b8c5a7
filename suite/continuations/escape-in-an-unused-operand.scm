;; A jump written as an operand is never made in normal order if the operand is not needed.
;; tags: r5rs-6.4 sicp-4.2.2

(define (first a b) a)

(call-with-current-continuation (lambda (k) (first 'stayed (k 'jumped))))
;=> jumped
;=> [order=normal] stayed
