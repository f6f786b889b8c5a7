;; Two definitions that need each other have no answer, unless an outer variable breaks the circle.
;; tags: sicp-4.1.6 ex-4.19

(define (f)
  (define hen (list egg))
  (define egg (list hen))
  (list hen egg))

(f)
;=> error: unbound-variable
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable

(define egg 0)

(f)
;=> ((0) ((0)))
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
