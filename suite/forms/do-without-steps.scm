;; A do variable with no step keeps its value, including one the body assigned.
;; tags: r5rs-4.2.4

(define n 0)

(do ((k 7) (i 0 (+ i 1))) ((= i 3) k))
;=> 7

(do ((k 1)) ((< 20 k) k) (set! k (* k 3)))
;=> 27

(do () ((= n 4) n) (set! n (+ n 1)))
;=> 4

(do ((i 0 (+ i 1))) ((< 5 i) i) (set! i (+ i 3)))
;=> 8
