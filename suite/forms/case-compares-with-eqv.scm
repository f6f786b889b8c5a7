;; Keys match by eqv?: equal numbers of one exactness do, and fresh lists do not.
;; tags: r5rs-4.2.1 r5rs-6.1

(case (* 10000000000 10000000000) ((100000000000000000000) 'big) (else 'no))
;=> big

(case (/ 2 4) ((1/2) 'half) (else 'no))
;=> half

(case 2.0 ((2) 'exact) ((2.0) 'inexact) (else 'no))
;=> inexact

(case (list 1) (((1)) 'list) (else 'no))
;=> no

(case (string #\a) (("a") 'string) (else 'no))
;=> no
