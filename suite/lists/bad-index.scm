;; An index does not run past the end of a list, or count back from it.
;; tags: r5rs-6.3.2 mistake

(list-ref '(a b) 2)
;=> error: range

(list-ref '() 0)
;=> error: range

(list-ref '(a b) -1)
;=> error: range

(list-tail '(a b) 3)
;=> error: range

(list-ref '(a b) 'one)
;=> error: type

(list-tail '(a b) 1/2)
;=> error: type
