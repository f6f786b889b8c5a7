;; Definitions in the bodies of when and unless are in the procedure's frame.
;; tags: sicp-4.1.6 dialect

(define x 'outer)
(define (by-when flag) (when flag (define x 'when)) x)
(define (by-unless flag) (unless flag (define x 'unless)) x)

(by-when #t)
;=> when

(by-unless #f)
;=> unless

(by-when #f)
;=> outer
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable

(by-unless #t)
;=> outer
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
