;; Only the unquoted parts of a template can define.
;; tags: sicp-4.1.6 r5rs-4.2.6 dialect

(define x 'outer)
(define (quoted) '(define x 1) `(a (define x 2)) x)
(define (unquoted) `(a ,(define x 'inner)) x)
(define (unreached) (if #f `(a ,(define x 'inner))) x)

(quoted)
;=> outer

(unquoted)
;=> inner

(unreached)
;=> outer
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable

x
;=> outer
