;; Separately made pairs and closures are not eq?, while symbols and empty lists are.
;; tags: r5rs-6.1 sicp-3.3.1 mistake

(define (constant v) (lambda () v))

(eq? (list 1) (list 1))
;=> #f

(eq? (cons 1 2) (cons 1 2))
;=> #f

(eq? (constant 1) (constant 2))
;=> #f

(eq? 'a (car '(a)))
;=> #t

(eq? '() (cdr (list 1)))
;=> #t
