;; A frame reached only through a closure survives while other frames come and go.
;; tags: sicp-5.3.2 sicp-3.2.3

(define (keeper secret) (define (me) (list secret (eq? me kept))) me)
(define kept (keeper (list 'a (list 'b))))
(define turns 0)
(define (churn) (keeper (list turns turns)) (set! turns (+ turns 1)) (if (< turns 1000) (churn) turns))

(kept)
;=> ((a (b)) #t)

(churn)
;=> 1000

(kept)
;=> ((a (b)) #t)
