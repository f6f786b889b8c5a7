;; An if evaluates its test once, then only the chosen branch.
;; tags: r5rs-4.1.5 sicp-4.1.1

(if (begin (display "t") #t) (begin (display "y") 1) (begin (display "n") 2))
;prints "ty"
;=> 1

(if (begin (display "t") #f) (begin (display "y") 1) (begin (display "n") 2))
;prints "tn"
;=> 2

(if #t 'safe (car '()))
;=> safe

(if #f never-defined 'safe)
;=> safe
