;; Each clause of a let-values binds its names to the values of its own expression.
;; tags: r7rs-4.2.2

(let-values (((a b) (values 1 2)) ((c) 3) (() (values))) (list c b a))
;=> (3 2 1)

(let-values () 'empty)
;=> empty
