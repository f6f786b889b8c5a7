;; A body, an assignment, a definition and an or all go on in the caller's frame after a call.
;; tags: sicp-5.4.1 sicp-3.2.2 mistake

(define (other x) (if x x x))

((lambda (x) (other 2) x) 1)
;=> 1

((lambda (x) (set! x (other 2)) x) 1)
;=> 2

((lambda (x) (define y (other 2)) (list x y)) 1)
;=> (1 2)

((lambda (x) (or (other #f) x)) 1)
;=> 1
