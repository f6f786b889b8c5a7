;; Two definitions that need each other have no answer, unless an outer variable breaks the circle.
;; tags: sicp-4.1.6 ex-4.19

(define (f)
  (define hen (+ egg 1))
  (define egg (+ hen 1))
  (list hen egg))

(f)
;=> error: unbound-variable
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable

(define egg 0)

(f)
;=> (1 2)
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
