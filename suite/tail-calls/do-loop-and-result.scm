;; A do runs in constant space, and its last result is in tail position.
;; tags: r5rs-3.5 r5rs-4.2.4

(define n 0)
(define (down) (do () (#t (set! n (- n 1)) (if (= n 0) n (down)))))

(do () ((= n 5000) n) (set! n (+ n 1)))
;=> 5000

(down)
;=> 0
