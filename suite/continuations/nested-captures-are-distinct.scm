;; Each of two nested continuations returns to its own capture.
;; tags: r5rs-6.4

(define (leave pick)
  (call-with-current-continuation
   (lambda (outer)
     (+ 10 (call-with-current-continuation (lambda (inner) ((pick outer inner) 1)))))))

(leave (lambda (outer inner) outer))
;=> 1

(leave (lambda (outer inner) inner))
;=> 11
