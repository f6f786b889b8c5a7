;; A procedure that assigns its own name finishes its old body.
;; tags: sicp-3.2.1 r5rs-4.1.6

(define (greet) (set! greet (lambda () 'again)) (list 'first (greet)))
(define (vanish) (set! vanish 0) 'finished)

(greet)
;=> (first again)

(greet)
;=> again

(vanish)
;=> finished

vanish
;=> 0
