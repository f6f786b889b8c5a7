;; Apply passes values: symbols and lists among them are not evaluated again.
;; tags: r5rs-6.4 sicp-4.1.1 mistake

(define x 'value-of-x)

(apply list '(x y))
;=> (x y)

(apply car '((+ 1 2)))
;=> +

(apply (lambda (a) a) '(x))
;=> x

(apply (lambda (a b) (list a b)) ''x '((car 5)))
;=> ((quote x) (car 5))

(apply null? '(()))
;=> #t
