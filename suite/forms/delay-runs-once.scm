;; A delayed expression runs at the first force, and its value is kept even if it is #f.
;; tags: r5rs-4.2.5 r5rs-6.4 sicp-3.5.1

(define p (delay (begin (display "p") (+ 1 2))))
(define q (delay (begin (display "q") #f)))

(force p)
;prints "p"
;=> 3

(force p)
;prints [promises=unmemoized] "p"
;=> 3

(force q)
;prints "q"
;=> #f

(force q)
;prints [promises=unmemoized] "q"
;=> #f

(begin (delay (car '())) 'never-forced)
;=> never-forced
