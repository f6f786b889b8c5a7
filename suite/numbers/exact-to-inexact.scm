;; exact->inexact gives the nearest float, even when the parts of a ratio are too big for one.
;; tags: r5rs-6.2.5

(exact->inexact 3)
;=> 3.0

(exact->inexact -2/3)
;=> -0.6666666666666666

(exact->inexact 1.5)
;=> 1.5

(exact->inexact 9007199254740993)
;=> 9007199254740992.0

(exact->inexact 9007199254740995)
;=> 9007199254740996.0

(exact->inexact 18446744073709553665)
;=> 18446744073709555712.0

(exact->inexact (/ (+ (expt 10 400) 1) (* 4 (expt 10 400))))
;=> 0.25
