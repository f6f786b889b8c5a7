;; An assignment passes over a definition that has not run, to the enclosing procedure's variable.
;; tags: sicp-4.1.6 dialect

(define (outer x define?)
  (define (inner) (if define? (define x 'inner)) (set! x 'assigned) x)
  (display (inner))
  x)

(outer 'parameter #t)
;prints "assigned"
;=> parameter

(outer 'parameter #f)
;prints "assigned"
;=> assigned
;=> [defines=scan-out|letrec|simultaneous] parameter
