;; The bodies of cond and case clauses are sequences like any other.
;; tags: sicp-4.2.2 ex-4.30

(define (same x) x)

(cond (#t (same (display "a")) 1))
;prints "a"
;prints [order=normal] ""
;prints [sequence=forced] "a"
;=> 1

(cond (#f 0) (else (same (display "b")) 2))
;prints "b"
;prints [order=normal] ""
;prints [sequence=forced] "b"
;=> 2

(case 'k ((k) (same (display "c")) 3))
;prints "c"
;prints [order=normal] ""
;prints [sequence=forced] "c"
;=> 3

(unless #f (same (display "d")) 4)
;prints "d"
;prints [order=normal] ""
;prints [sequence=forced] "d"
;=> 4
