;; A bound else is an ordinary test, and a bound => an ordinary expression.
;; tags: sicp-4.1.7 r5rs-4.2.1

(let ((else #f)) (cond (else 'first) (#t 'second)))
;=> second

(let ((=> 0)) (cond (#t => 'plain)))
;=> plain

(cond (else 'first))
;=> first
