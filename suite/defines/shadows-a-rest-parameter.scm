;; Defaulting an optional argument by redefining it works only if definitions are sequential.
;; tags: sicp-4.1.6 r5rs-4.1.4

(define (scale n . by)
  (define by (if (null? by) 2 (car by)))
  (* n by))

(scale 5)
;=> 10
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable

(scale 5 3)
;=> 15
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
