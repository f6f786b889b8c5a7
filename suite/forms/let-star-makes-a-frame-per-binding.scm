;; A closure made in a let* does not see the bindings that follow it.
;; tags: r5rs-4.2.2 ex-4.7

(define y 'global)

(let* ((x 1) (get (lambda () x)) (x 2)) (list (get) x))
;=> (1 2)

(let* ((get (lambda () y)) (y 'local)) (get))
;=> global

(let* ((x 1) (get (lambda () x))) (set! x 5) (get))
;=> 5

(let* ((x 1) (get (lambda () x)) (x 2)) (set! x 5) (get))
;=> 1
