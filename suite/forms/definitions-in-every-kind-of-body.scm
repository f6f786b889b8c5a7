;; The body of every binding form may begin with definitions, which stay inside it.
;; tags: r5rs-5.2.2

(define x 'outer)

(let () (define x 1) x)
;=> 1

(let ((a 1)) (define x (+ a 1)) x)
;=> 2

(let* () (define x 3) x)
;=> 3

(let* ((a 1) (b 3)) (define x (+ a b)) x)
;=> 4

(letrec ((a 4)) (define x (+ a 1)) x)
;=> 5

(letrec () (define x 6) x)
;=> 6

(let again ((a 6)) (define x (+ a 1)) x)
;=> 7

x
;=> outer
