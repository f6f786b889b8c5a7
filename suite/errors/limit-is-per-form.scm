;; Steps are counted for each top-level form, not for the program.
;; tags: sicp-4.1.5
;; steps: 1000

(define n 0)
(define (run-to end) (define (go) (if (< n end) (begin (set! n (+ n 1)) (go)) n)) (go))

(run-to 250)
;=> 250

(run-to 500)
;=> 500

(run-to 750)
;=> 750

(run-to 1000)
;=> 1000

(run-to 1250)
;=> 1250

(run-to 50000)
;=> error: limit
