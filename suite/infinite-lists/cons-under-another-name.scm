;; It is the procedure cons that delays, whatever it is called.
;; tags: sicp-4.2.3

(define join cons)

(car (join 1 (/ 1 0)))
;=> error: division-by-zero
;=> [pairs=lazy] 1

((lambda (make) (cdr (make (/ 1 0) 2))) cons)
;=> error: division-by-zero
;=> [pairs=lazy] 2

(let ((cons list)) (car (cons 1 (/ 1 0))))
;=> error: division-by-zero
