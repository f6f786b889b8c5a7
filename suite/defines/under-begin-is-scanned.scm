;; Scanning out finds a definition inside a begin that never runs.
;; tags: sicp-4.1.6 ex-4.16 dialect

(define x 'outer)
(define (f run?)
  (if run? (begin (display "in") (begin (define x 'inner))))
  x)

(f #t)
;prints "in"
;=> inner

(f #f)
;=> outer
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
