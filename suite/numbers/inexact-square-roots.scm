;; The root of a float, or of an exact number that is no square, is a float.
;; tags: r5rs-6.2.5 sicp-1.1.7

(sqrt 2)
;=> 1.4142135623730951

(sqrt 16.)
;=> 4.0

(sqrt 6.25)
;=> 2.5

(< 0.7071 (sqrt 1/2) 0.7072)
;=> #t

(exact? (sqrt 9223372030926249002))
;=> #f
