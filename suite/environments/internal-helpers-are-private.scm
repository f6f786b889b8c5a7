;; Helpers of the same name in different procedures see their own parameters.
;; tags: sicp-1.1.8 sicp-3.2.4

(define (step n) 'global)
(define (up by) (define (step n) (+ n by)) (step (step 0)))
(define (down by) (define (step n) (- n (up by))) (step (step 0)))

(up 3)
;=> 6

(down 3)
;=> -12

(step 0)
;=> global
