;; Closures alone are enough for recursion.
;; tags: sicp-4.1.6 ex-4.21

(define (fix f) ((lambda (x) (x x)) (lambda (x) (f (lambda (v) ((x x) v))))))

((fix (lambda (self) (lambda (n) (if (= n 0) 1 (* 2 (self (- n 1))))))) 6)
;=> 64

((lambda (count) (count count '(a b c)))
 (lambda (count l) (if (null? l) 0 (+ 1 (count count (cdr l))))))
;=> 3
