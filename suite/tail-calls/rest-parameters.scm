;; A procedure with a rest parameter makes tail calls like any other.
;; tags: r5rs-3.5 r5rs-4.1.4

(define (spin . state)
  (if (= (car state) 0) state (spin (- (car state) 1) 'extra)))

(spin 6000)
;=> (0 extra)
