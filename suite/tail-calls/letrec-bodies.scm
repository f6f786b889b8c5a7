;; The body of a letrec or a letrec* is in tail position.
;; tags: r5rs-3.5 r5rs-4.2.2

(define n 0)
(define (up) (letrec ((step 1)) (set! n (+ n step)) (if (= n 5000) n (up))))
(define (down) (letrec* ((a 1) (b a)) (set! n (- n b)) (if (= n 0) n (down))))

(up)
;=> 5000

(down)
;=> 0
