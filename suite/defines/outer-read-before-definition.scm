;; An expression before a definition sees the outer binding only if definitions are sequential.
;; tags: sicp-4.1.6 ex-4.16 dialect

(define name 'outer)
(define (f)
  (display name)
  (define name 'inner)
  name)

(f)
;prints "outer"
;prints [defines=scan-out|letrec] ""
;prints [defines=simultaneous] "inner"
;=> inner
;=> [defines=scan-out|letrec] error: unassigned-variable

name
;=> outer
