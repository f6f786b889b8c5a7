;; A ratio is one token, and is reduced as it is read.
;; tags: r5rs-7.1.1 r5rs-6.2.4

(list (numerator 6/8) (denominator 6/8))
;=> (3 4)

(eqv? 8/4 2)
;=> #t

(eqv? -0/5 0)
;=> #t

(* +1/2 -4/1)
;=> -2

(length '(1/2 1 / 2))
;=> 4
