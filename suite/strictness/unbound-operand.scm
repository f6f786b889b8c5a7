;; Even a bare variable is delayed, so an unbound one is harmless until it is needed.
;; tags: sicp-4.2.2

(define (first a b) a)

(first 1 nowhere)
;=> error: unbound-variable
;=> [order=normal] 1

(first 1 (nowhere 2))
;=> error: unbound-variable
;=> [order=normal] 1

(first 1 (5 5))
;=> error: not-a-procedure
;=> [order=normal] 1

(first nowhere 1)
;=> error: unbound-variable
