;; The parts are those of the reduced fraction, and are floats for a float.
;; tags: r5rs-6.2.5

(numerator -10/4)
;=> -5

(denominator -10/4)
;=> 2

(numerator 9)
;=> 9

(denominator 9)
;=> 1

(denominator 0)
;=> 1

(numerator 0.375)
;=> 3.0

(denominator 0.375)
;=> 8.0
