;; The built-in map needs every element, while one written with cons works on an endless list.
;; tags: sicp-4.2.3 r5rs-6.4
;; steps: 2000

(define (from n) (cons n (from (+ n 1))))
(define (my-map f items) (cons (f (car items)) (my-map f (cdr items))))

(map + (cons (+ 1 1) (cons 3 '())) (cons 10 (cons (* 4 5) '())))
;=> (12 23)

(map (lambda (x) 'ignored) (cons (/ 1 0) '()))
;=> error: division-by-zero

(list-ref (my-map - (from 1)) 4)
;=> error: limit
;=> [pairs=lazy] -5

(car (map - (from 1)))
;=> error: limit
