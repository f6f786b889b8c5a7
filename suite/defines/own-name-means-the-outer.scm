;; A definition in terms of its own name reads the global only if definitions are sequential.
;; tags: sicp-4.1.6 mistake

(define count 5)
(define (bump) (define count (+ count 1)) count)

(bump)
;=> 6
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable

(bump)
;=> 6
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable

count
;=> 5
