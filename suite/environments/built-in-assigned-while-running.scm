;; A running procedure sees its own assignment to a built-in at the very next call.
;; tags: r5rs-4.1.6 r5rs-6 dialect

(define (switch a b)
  (display (+ a b))
  (set! + -)
  (+ a b))

(switch 7 2)
;prints "9"
;=> 5

(switch 7 2)
;prints "5"
;=> 5
