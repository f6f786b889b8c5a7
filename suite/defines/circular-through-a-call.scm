;; A definition that reaches itself through a procedure is circular too.
;; tags: sicp-4.1.6 ex-4.19 dialect

(define total 10)
(define (f)
  (define (next) (+ total 1))
  (display "start")
  (define total (begin (display "+") (next)))
  total)

(f)
;prints "start+"
;=> 11
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
