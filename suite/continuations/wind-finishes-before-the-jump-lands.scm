;; A jump delivers the value computed inside the extent, and lands after the after procedure has run.
;; tags: r5rs-6.4

(define place 'outside)
(define (visit k)
  (dynamic-wind (lambda () (set! place 'inside)) (lambda () (k place)) (lambda () (set! place 'left))))

(begin (display (call-with-current-continuation visit)) place)
;prints "inside"
;=> left
