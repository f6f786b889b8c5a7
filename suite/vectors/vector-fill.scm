;; vector-fill! overwrites every element and keeps the length.
;; tags: r5rs-6.3.6

(define v (vector 1 2 3))
(define alias v)
(define nothing (vector))
(vector-fill! v 'z)

alias
;=> #(z z z)

(vector-fill! nothing 'z)

nothing
;=> #()
