;; A named let loops in constant space, and so does entering one from tail position.
;; tags: r5rs-3.5 r5rs-4.2.4

(define n 0)
(define (down) (let once () (set! n (- n 1)) (if (= n 0) n (down))))

(let up () (set! n (+ n 1)) (if (< n 5000) (up) n))
;=> 5000

(down)
;=> 0
