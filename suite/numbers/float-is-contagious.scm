;; One inexact argument, in any position, makes the result inexact.
;; tags: r5rs-6.2.2

(+ 1 2.)
;=> 3.0

(- 2.5 1/2)
;=> 2.0

(* 1/4 2 3.)
;=> 1.5

(/ 3 2.)
;=> 1.5

(/ 6. 3)
;=> 2.0

(+ 100000000000000000000 1.)
;=> 1e20
