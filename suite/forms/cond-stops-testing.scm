;; Tests run in order up to the first true one, and a clause body is a sequence.
;; tags: r5rs-4.2.1

(cond ((begin (display 1) #f) (display "a")) ((begin (display 2) #t) 'second) ((begin (display 3) #t) 'third))
;prints "12"
;=> second

(cond (#t (display "a") (display "b") 'last) (else (display "c")))
;prints "ab"
;=> last

(cond (#f (display "a") 1) (else (display "b") (display "c") 2))
;prints "bc"
;=> 2

(cond (#t 'safe) ((car '()) 'unreached))
;=> safe
