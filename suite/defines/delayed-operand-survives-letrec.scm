;; An earlier value passed to a procedure that does not force it is read after the assignments.
;; tags: sicp-4.1.6 sicp-4.2.2 ex-4.18

(define (same x) x)
(define (f)
  (define a 4)
  (define b (same a))
  (* a b))

(f)
;=> 16
;=> [order=applicative defines=letrec] error: unassigned-variable
