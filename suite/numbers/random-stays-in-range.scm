;; random gives a number from zero up to but not including its argument, and as exact as it is.
;; tags: sicp-1.2.6 sicp-3.1.2

(define (always? ok?)
  (not (memq #f (map (lambda (i) (ok?)) '(1 2 3 4 5 6 7 8 9 10 11 12)))))

(always? (lambda () (eqv? (random 1) 0)))
;=> #t

(always? (lambda () (memv (random 3) '(0 1 2))))
;=> #t

(always? (lambda () (<= 0 (random 0.5) 0.5)))
;=> #t

(inexact? (random 10.))
;=> #t

(always? (lambda () (< -1 (random (expt 10 30)) (expt 10 30))))
;=> #t

(exact? (random (expt 10 30)))
;=> #t
