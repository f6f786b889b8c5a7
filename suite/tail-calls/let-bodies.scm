;; The body of a let or a let* is in tail position.
;; tags: r5rs-3.5 r5rs-4.2.2

(define n 0)
(define (up) (let ((step 1)) (set! n (+ n step)) (if (= n 5000) n (up))))
(define (down) (let* ((a 1) (b a)) (set! n (- n b)) (if (= n 0) n (down))))

(up)
;=> 5000

(down)
;=> 0
