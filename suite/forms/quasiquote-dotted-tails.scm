;; The tail of a dotted template may be literal or unquoted.
;; tags: r5rs-4.2.6

(define x 5)
(define l '(1 2))

`(,x . z)
;=> (5 . z)

`(a . ,x)
;=> (a . 5)

`(a b . ,l)
;=> (a b 1 2)

`(,@l . z)
;=> (1 2 . z)

`(,@l . ,x)
;=> (1 2 . 5)

`(,@'() . z)
;=> z

`(a unquote x)
;=> (a . 5)
