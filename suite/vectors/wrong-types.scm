;; Vector procedures need a vector, and an index that is an exact integer.
;; tags: r5rs-6.3.6

(vector-ref '(a b) 0)
;=> error: type

(vector-ref '#(a b) 1.5)
;=> error: type

(vector-ref '#(a b) 1.)
;=> error: type

(vector-length "ab")
;=> error: type

(vector-set! (list 1) 0 2)
;=> error: type

(vector-fill! (list 1) 0)
;=> error: type

(vector->list '(1))
;=> error: type

(list->vector '(1 . 2))
;=> error: type
