;; The keys 0 and 1 do not match the data #f and #t.
;; tags: r5rs-4.2.1 r5rs-3.2 mistake

(case 0 ((#f) 10) ((0) 20))
;=> 20

(case #t ((1) 10) ((#t) 20))
;=> 20
