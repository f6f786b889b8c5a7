;; An assignment reaches out through several frames and stops at the first binding.
;; tags: sicp-3.2.1 r5rs-4.1.6

(define x 'global)

(let ((w 0) (x 1)) (let ((y 2)) (let () (let ((z 3)) (set! x 'hit)))) (list w x))
;=> (0 hit)

(let ((x 1)) (let ((x 2)) (let ((y 3)) (set! x 'hit))) x)
;=> 1

x
;=> global

(let ((a 1)) (let ((b 2)) (set! x 'hit)) a)
;=> 1

x
;=> hit
