;; inexact->exact gives the very value that the float holds.
;; tags: r5rs-6.2.5

(inexact->exact -7.)
;=> -7

(inexact->exact 0.625)
;=> 5/8

(inexact->exact 0.1)
;=> 3602879701896397/36028797018963968

(inexact->exact 9223372036854775808.)
;=> 9223372036854775808

(inexact->exact 1e23)
;=> 99999999999999991611392

(= (inexact->exact 5e-324) (/ (expt 2 1074)))
;=> #t

(inexact->exact 2/3)
;=> 2/3
