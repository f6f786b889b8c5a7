;; An assignment may read the old value, and may store a value of another type.
;; tags: r5rs-4.1.6 sicp-3.1.1

(define x 3)

(begin (set! x (* x x)) x)
;=> 9

(begin (set! x (list x x)) x)
;=> (9 9)

(begin (set! x #f) x)
;=> #f

(begin (set! x (lambda () 'called)) (x))
;=> called

(begin (set! x (begin (set! x 1) (+ x 1))) x)
;=> 2
