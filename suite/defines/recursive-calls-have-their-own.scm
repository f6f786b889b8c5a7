;; A recursive call made between two definitions does not disturb the caller's.
;; tags: sicp-4.1.6 mistake

(define (f n)
  (define before (* n 10))
  (define inner (if (= n 0) '() (f (- n 1))))
  (define after (+ n 1))
  (list before inner after))

(f 2)
;=> (20 (10 (0 () 1) 2) 3)
