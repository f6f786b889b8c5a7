;; The float -0.0 equals zero but keeps its sign.
;; tags: r5rs-6.2.5 dialect

(= -0. 0. 0)
;=> #t

(list (zero? -0.) (negative? -0.))
;=> (#t #f)

(number->string (- 0.))
;=> "-0.0"

(/ 1 -0.)
;=> -inf.0

(number->string (abs -0.))
;=> "0.0"

(inexact->exact -0.)
;=> 0
