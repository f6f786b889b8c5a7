;; Calls that are waiting for a result see a built-in assigned beneath them.
;; tags: r5rs-4.1.6 r5rs-6 dialect

(define (climb n)
  (if (= n 0)
      (set! * +)
      (begin (display (* n 3)) (climb (- n 1)) (display (* n 3))))
  n)

(climb 2)
;prints "6345"
;=> 2

(* 2 3)
;=> 5
