;; An assignment before the definition reaches the outer variable only if definitions are sequential.
;; tags: sicp-4.1.6 dialect

(define x 'outer)
(define (f)
  (set! x 'assigned)
  (define x 'defined)
  x)

(f)
;=> defined

x
;=> assigned
;=> [defines=scan-out|letrec|simultaneous] outer
