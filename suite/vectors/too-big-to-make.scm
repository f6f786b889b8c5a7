;; A sequence that cannot fit in memory is refused, and the program goes on.
;; tags: r5rs-6.3.6 dialect
;; steps: 20000

(make-vector 1000000000000 0)
;=> error: limit

(make-string 1000000000000 #\a)
;=> error: limit

(iota 1000000000000)
;=> error: limit

(make-vector 1 0)
;=> #(0)
