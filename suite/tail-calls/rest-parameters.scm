;; A procedure with a rest parameter makes tail calls like any other.
;; tags: r5rs-3.5 r5rs-4.1.4
;; memory: 128K

(define spin (lambda state (if (= (car state) 0) 0 (spin (- (car state) 1) 1))))

(spin 6000)
;=> 0
