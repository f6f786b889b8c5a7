;; Incrementing through a procedure makes a thunk that reads the variable that holds it.
;; tags: sicp-4.2.2
;; steps: 2000

(define (same x) x)
(define n 1)

(begin (set! n (same (+ n 1))) 'assigned)
;=> assigned

n
;=> 2
;=> [order=normal] error: limit
