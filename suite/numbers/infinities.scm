;; Overflow and division by a float zero give infinities, which lie beyond every number.
;; tags: r5rs-6.2.3 dialect

(/ 1 0.)
;=> +inf.0

(/ -1 0.)
;=> -inf.0

(* 1e200 1e200)
;=> +inf.0

(/ 1 +inf.0)
;=> 0.0

(< -inf.0 (- (expt 10 400)) 1/2 (expt 10 400) +inf.0)
;=> #t

(exact->inexact (expt 10 400))
;=> +inf.0

(floor +inf.0)
;=> +inf.0

(list (real? +inf.0) (rational? +inf.0) (integer? +inf.0))
;=> (#t #f #f)
