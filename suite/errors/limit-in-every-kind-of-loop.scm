;; A loop of any kind runs out of steps, and the next form gets a new allowance.
;; tags: sicp-4.1.5 ex-4.15
;; steps: 1000

(define (forever) (forever))
(define (via-apply) (apply via-apply '()))
(define (via-eval) (eval '(via-eval) user-initial-environment))

(forever)
;=> error: limit

(let again () (again))
;=> error: limit

(do () (#f))
;=> error: limit

(via-apply)
;=> error: limit

(via-eval)
;=> error: limit

((lambda () 'recovered))
;=> recovered
