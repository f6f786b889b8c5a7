;; A branch that is #f or 0 is there all the same.
;; tags: r5rs-4.1.5 mistake

(if #f 1 #f)
;=> #f

(if #f 1 0)
;=> 0

(if #t #f 2)
;=> #f

(if #t 0 2)
;=> 0
