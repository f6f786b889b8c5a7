;; quoted lists are lazy lists
;; for: normal
;; untouched: error
;; wrong: a quoted list is not a lazy list all through

(define (cons a b) (lambda (choose) (choose a b)))
(define (car pair) (pair (lambda (a b) a)))
(define (cdr pair) (pair (lambda (a b) b)))
(car '(1 2))
;=> 1
(car (cdr '(a b)))
;=> b
(car (car (cdr '(a (b c)))))
;=> b
(null? (cdr '(a)))
;=> #t
