;; A vector is not a list or a string.
;; tags: r5rs-6.3.6 mistake

(vector? (vector))
;=> #t

(vector? '#(1 2))
;=> #t

(vector? '(1 2))
;=> #f

(vector? "12")
;=> #f

(list? (vector 1 2))
;=> #f
