;; An operand that never returns costs nothing until something needs it.
;; tags: sicp-4.2.1 sicp-1.1.5
;; steps: 3000

(define (spin) (spin))
(define (first a b) a)

(first 'answer (spin))
;=> error: limit
;=> [order=normal] answer

(first (spin) 'answer)
;=> error: limit

(first 'still-running 0)
;=> still-running
