;; Recursion can go deep through map, apply and force.
;; tags: sicp-1.2.1 r5rs-6.4

(define (via-map n) (if (= n 0) 0 (+ 1 (car (map via-map (list (- n 1)))))))
(define (via-apply n) (if (= n 0) 0 (+ 1 (apply via-apply (list (- n 1))))))
(define left 500)
(define (via-force) (set! left (- left 1)) (if (< left 0) 0 (+ 1 (force (delay (via-force))))))

(via-map 500)
;=> 500

(via-apply 500)
;=> 500

(via-force)
;=> 500
