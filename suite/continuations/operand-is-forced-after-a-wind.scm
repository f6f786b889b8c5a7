;; An operand that is delayed inside an extent and forced after it does not enter the extent again.
;; tags: r5rs-6.4 sicp-4.2.2

(define place 'outside)
(define (wrap x) (lambda () x))
(define get
  (dynamic-wind (lambda () (set! place 'inside)) (lambda () (wrap place)) (lambda () (set! place 'outside))))

(get)
;=> inside
;=> [order=normal] outside
