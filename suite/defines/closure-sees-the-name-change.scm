;; One closure reads the outer variable before an internal definition runs and the inner one after it.
;; tags: sicp-4.1.6 mistake dialect

(define x 'outer)
(define (f)
  (define (peek) x)
  (display (peek))
  (define x 'inner)
  (peek))

(f)
;prints "outer"
;prints [defines=scan-out|letrec] ""
;prints [defines=simultaneous] "inner"
;=> inner
;=> [defines=scan-out|letrec] error: unassigned-variable
