;; Successive random numbers differ, and use the whole of a big range.
;; tags: sicp-3.1.2

(= (random 1000000000) (random 1000000000))
;=> #f

(= (random 1.) (random 1.))
;=> #f

(> (random (expt 10 40)) (expt 10 25))
;=> #t
