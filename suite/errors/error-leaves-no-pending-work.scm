;; After an error deep in a recursion, the next form starts afresh in the global environment.
;; tags: sicp-4.1.4 sicp-5.4.4

(define n 'global)
(define (sink n) (if (= n 0) (car n) (begin (sink (- n 1)) (display "unwound") n)))

(sink 50)
;=> error: type

n
;=> global

(define made-after 1)

((lambda () (+ made-after 1)))
;=> 2
