;; force removes one promise, and returns anything else unchanged.
;; tags: r5rs-6.4 dialect

(force 7)
;=> 7

(force '(+ 1 2))
;=> (+ 1 2)

(procedure? (force (lambda () 1)))
;=> #t

(number? (force (delay (delay 1))))
;=> #f

(force (force (delay (delay 1))))
;=> 1
