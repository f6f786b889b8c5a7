;; A promise may mention a later definition under every rule, as long as it is forced afterwards.
;; tags: sicp-4.1.6 sicp-3.5.4 ex-4.18

(define (patient) (define p (delay later)) (define later 'ready) (force p))
(define (hasty) (define v (force (delay later))) (define later 'ready) v)

(patient)
;=> ready

(hasty)
;=> error: unbound-variable
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] ready
