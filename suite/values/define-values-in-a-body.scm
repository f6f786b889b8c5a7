;; Names from an internal define-values are local, and the body's other definitions can refer to them.
;; tags: r7rs-5.3.3

(define low 'global)
(define (width)
  (define (measure) (- high low))
  (define-values (low high) (values 3 10))
  (measure))

(width)
;=> 7

low
;=> global
