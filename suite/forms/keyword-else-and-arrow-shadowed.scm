;; A bound else is an ordinary test, and a bound arrow an ordinary expression.
;; tags: r5rs-4.3.2 r5rs-4.2.1

(let ((else #f)) (cond (else 'first) (#t 'second)))
;=> second

(let ((else 7)) (cond (#f 1) (else)))
;=> 7

(let ((=> 0)) (cond (1 => 'plain)))
;=> plain

(let ((=> 0)) (cond (1 =>)))
;=> 0

(cond (#f 1) (else 'default))
;=> default
