;; A `lazy` operand is evaluated at each use, and a `lazy-memo` one only at the first.
;; tags: sicp-4.2.2 ex-4.31 dialect

(define (noisy n) (display n) n)

(let ((f (lambda ((x lazy)) (+ x x x))))
  (f (noisy 2)))
;prints [order=declared] "222"
;=> error: syntax
;=> [order=declared] 6

(let ((f (lambda ((x lazy-memo)) (+ x x x))))
  (f (noisy 2)))
;prints [order=declared] "2"
;=> error: syntax
;=> [order=declared] 6

(let ((f (lambda ((x lazy)) ((lambda ((y lazy-memo)) (+ y y x)) x))))
  (f (noisy 3)))
;prints [order=declared] "33"
;=> error: syntax
;=> [order=declared] 9
