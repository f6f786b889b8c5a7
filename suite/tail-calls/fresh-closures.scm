;; A tail call need not name its procedure: it may be made or fetched on the spot.
;; tags: r5rs-3.5

(define n 0)
(define (next) (lambda () (set! n (+ n 1)) (if (< n 5000) ((next)) n)))
(define table (list (lambda () (set! n (- n 1)) (if (= n 0) n ((car table))))))

((next))
;=> 5000

((car table))
;=> 0
