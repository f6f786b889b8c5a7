;; A built-in can be wrapped by assignment and then put back.
;; tags: r5rs-4.1.6 r5rs-6 dialect

(define (area w h) (* w h))
(define saved *)

(area 2 3)
;=> 6

(set! * (lambda (a b) (display "times") (saved a b)))

(area 2 3)
;prints "times"
;=> 6

(set! * saved)

(area 2 3)
;=> 6
