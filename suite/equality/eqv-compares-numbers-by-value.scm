;; Numbers computed apart are eqv? when they are equal, however they are stored.
;; tags: r5rs-6.1

(eqv? 1000 (* 10 100))
;=> #t

(eqv? 100000000000000000000 (* 10000000000 10000000000))
;=> #t

(eqv? 100000000000000000000 100000000000000000001)
;=> #f

(eqv? 2/3 (/ 4 6))
;=> #t

(eqv? 2/3 2/5)
;=> #f

(eqv? 1.5 (/ 3. 2))
;=> #t
