;; The letrec rule fails at the read itself, after the effects that come before it.
;; tags: sicp-4.1.6 ex-4.18 dialect

(define (f)
  (define a (begin (display "a") 1))
  (define b (begin (display "b") (+ a 1)))
  (define c (begin (display "c") 3))
  (list a b c))

(f)
;prints "abc"
;prints [defines=letrec] "ab"
;=> (1 2 3)
;=> [defines=letrec] error: unassigned-variable
