;; A => clause does not put its receiver or the later clauses in a new frame.
;; tags: sicp-4.1.6 ex-4.5 dialect mistake

(define (f value)
  (cond (value => (begin (define x 'receiver) list))
        (else (define x 'else)))
  x)

(f 1)
;=> receiver

(f #f)
;=> else

x
;=> error: unbound-variable
