;; And and or make no frame of their own, so a definition in them outlives them.
;; tags: sicp-4.1.6 dialect mistake

(define x 'outer)
(define (by-and flag) (and flag (define x 'and)) x)
(define (by-or flag) (or flag (define x 'or)) x)

(by-and #t)
;=> and

(by-or #f)
;=> or

(by-and #f)
;=> outer
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable

(by-or #t)
;=> outer
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
