;; Each return into an operand of vector makes a new vector, untouched by changes to the last.
;; tags: r5rs-6.4 r5rs-6.3.6

(define again #f)
(define earlier #f)
(define (mark v) (call-with-current-continuation (lambda (k) (set! again k) v)))
(define (run)
  (define v (vector 1 (mark 2) 3))
  (if earlier (list earlier v) (begin (set! earlier v) (vector-set! v 0 'x) (again 9))))

(run)
;=> (#(x 2 3) #(1 9 3))
