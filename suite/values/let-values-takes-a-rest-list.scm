;; The names of a let-values clause may end in a rest name, or be one.
;; tags: r7rs-4.2.2

(let-values (((a . more) (values 1 2 3)) (all (values 4 5))) (list a more all))
;=> (1 (2 3) (4 5))

(let-values (((a . more) 1)) more)
;=> ()
