;; Scanning out hides a parameter from the whole body, even from expressions above the definition.
;; tags: sicp-4.1.6 dialect

(define (f n)
  (display n)
  (define n 'inner)
  n)

(f 'argument)
;prints "argument"
;prints [defines=scan-out|letrec] ""
;prints [defines=simultaneous] "inner"
;=> inner
;=> [defines=scan-out|letrec] error: unassigned-variable
