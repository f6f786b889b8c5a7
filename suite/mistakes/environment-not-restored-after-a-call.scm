;; After a call returns, the rest of the caller runs in the caller's environment.
;; tags: sicp-5.4.1 sicp-3.2.2 mistake

(define (other x) (if x x x))

((lambda (x) (other 'theirs) x) 'mine)
;=> mine

((lambda (x) (if (other 'theirs) x 'no)) 'mine)
;=> mine

((lambda (x) (list x (other 'theirs) x)) 'mine)
;=> (mine theirs mine)

((lambda (x) (set! x (other 'theirs)) x) 'mine)
;=> theirs

((lambda (x) (define y (other 'theirs)) (list x y)) 'mine)
;=> (mine theirs)

((lambda (x) (or (other #f) x)) 'mine)
;=> mine
