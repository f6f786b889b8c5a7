;; A declared parameter can be assigned, hides a keyword, and may be defined again in the body.
;; tags: sicp-4.2.2 ex-4.31 dialect

(let ((f (lambda ((x lazy)) (set! x 5) (+ x x))))
  (f (car '())))
;=> error: syntax
;=> [order=declared] 10

(let ((f (lambda ((if lazy-memo)) (if 1 2 3))))
  (f list))
;=> error: syntax
;=> [order=declared] (1 2 3)

(let ((f (lambda ((define lazy)) (define 1 2))))
  (f +))
;=> error: syntax
;=> [order=declared] 3

(let ((f (lambda ((x lazy)) (define x 4) x)))
  (f (car '())))
;=> error: syntax
;=> [order=declared] 4
