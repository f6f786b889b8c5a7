;; A lookup passes through every frame whose definition of the name has yet to run.
;; tags: sicp-4.1.6 dialect

(define x 'global)
(define (outer)
  (define (inner) (display x) (define x 'inner) x)
  (inner)
  (define x 'outer)
  (inner))

(outer)
;prints "globalouter"
;prints [defines=scan-out|letrec] ""
;prints [defines=simultaneous] "innerinner"
;=> inner
;=> [defines=scan-out|letrec] error: unassigned-variable
