;; A helper defined below its first call is there in time only if definitions are simultaneous.
;; tags: sicp-4.1.6 dialect

(define (f n)
  (display (helper n))
  (define (helper k) (* k 2))
  'done)

(f 4)
;prints [defines=simultaneous] "8"
;=> error: unbound-variable
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] done
