;; An exact number that no float can hold may still give a result that one can.
;; tags: r5rs-6.2.5 dialect

(define big (expt 10 400))
(define (near? x y) (< (abs (- (/ x y) 1)) 1e-12))

(near? (sqrt (/ big 4/3)) (* 1e200 (sqrt .75)))
;=> #t
(near? (sqrt (/ 2 big)) (* 1e-200 (sqrt 2.)))
;=> #t
(near? (log (/ 1 big)) (* -400 (log 10)))
;=> #t
(near? (expt big .25) 1e100)
;=> #t
(near? (/ big 1e300) 1e100)
;=> #t
(near? (atan big (- big)) (atan 1 -1))
;=> #t
