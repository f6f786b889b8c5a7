;; A case clause defines in the procedure's frame, and its data are not definitions.
;; tags: sicp-4.1.6 dialect

(define x 'outer)
(define (f key) (case key ((a) (define x 'from-a)) (else 'nothing)) x)
(define (g key) (case key ((define x 1) 'listed) (else 'nothing)) x)

(f 'a)
;=> from-a

(g 'x)
;=> outer

(f 'b)
;=> outer
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable

x
;=> outer
