;; A power too big to hold is refused at once, and the program goes on.
;; tags: r5rs-6.2.3 dialect
;; steps: 20000

(expt 2 100000000)
;=> error: limit

(expt 3 100000000000000000000)
;=> error: limit

(expt 2/3 100000000)
;=> error: limit

(expt 2 10)
;=> 1024
