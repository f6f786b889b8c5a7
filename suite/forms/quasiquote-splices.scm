;; A splice puts the elements of a list at any place in a template.
;; tags: r5rs-4.2.6

(define l '(1 2))

`(,@l z)
;=> (1 2 z)

`(a ,@l z)
;=> (a 1 2 z)

`(a ,@l)
;=> (a 1 2)

`(,@l ,@l ,l)
;=> (1 2 1 2 (1 2))

`(a ,@'() z)
;=> (a z)

`(,@'())
;=> ()

`((,@l) (,@(list l)))
;=> ((1 2) ((1 2)))

l
;=> (1 2)
