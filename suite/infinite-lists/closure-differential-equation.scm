;; Normal order solves dy/dt = y with no explicit delay: y(1) is 2.716924 in steps of 0.001.
;; tags: sicp-4.2.3 large
;; steps: 200000

(define (kons a d) (lambda (pick) (pick a d)))
(define (kar p) (p (lambda (a d) a)))
(define (kdr p) (p (lambda (a d) d)))
(define (nth p n) (if (= n 0) (kar p) (nth (kdr p) (- n 1))))
(define (running-total start rates dt)
  (kons start (running-total (+ start (* dt (kar rates))) (kdr rates) dt)))
(define (each f p) (kons (f (kar p)) (each f (kdr p))))
(define (trajectory slope start dt)
  (define heights (running-total start slopes dt))
  (define slopes (each slope heights))
  heights)
(define (millionths x) (inexact->exact (round (* x 1000000))))

(millionths (nth (trajectory (lambda (y) y) 1 0.001) 1000))
;=> error: unbound-variable
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
;=> [order=normal] 2716924
;=> [memo=off] error: limit
