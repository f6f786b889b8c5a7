;; A running procedure sees globals, built-ins too, that eval has just defined.
;; tags: r5rs-6.5 sicp-4.1.5

(define (f)
  (display (- 8 2))
  (eval '(define - +) user-initial-environment)
  (eval '(define newcomer 2) user-initial-environment)
  (- 8 newcomer))

(f)
;prints "6"
;=> 10

(f)
;prints "10"
;=> 10
