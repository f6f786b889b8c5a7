;; Only a pair has a car or a cdr to set.
;; tags: r5rs-6.3.2

(set-car! '() 1)
;=> error: type

(set-cdr! '() 1)
;=> error: type

(set-car! (vector 1) 1)
;=> error: type

(set-cdr! 5 1)
;=> error: type
