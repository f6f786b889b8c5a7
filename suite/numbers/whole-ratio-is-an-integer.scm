;; A ratio whose denominator cancels becomes an integer.
;; tags: r5rs-6.2.5

(integer? (+ 1/3 2/3))
;=> #t

(eqv? (* 2/7 7) 2)
;=> #t

(eqv? (- 1/2 1/2) 0)
;=> #t

(number->string (/ 3/2 1/2))
;=> "3"

(list-ref '(a b c) (* 4 1/2))
;=> c
