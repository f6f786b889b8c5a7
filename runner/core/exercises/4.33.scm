;; quoted lists are lazy lists
;; for: normal
;; trial: (define (cons a b) (lambda (choose) (choose a b))) (begin '(1 2) 7)
;; control: (begin (cons 1 2) 7) (define (cons a b) (lambda (choose) (choose a b))) (begin 'a (cons 1 2) 7)
;; blames: dotted-pairs
;; tags: free-syntax

(define (cons a b) (lambda (choose) (choose a b)))
(define (car pair) (pair (lambda (a b) a)))
(define (cdr pair) (pair (lambda (a b) b)))

;; wrong: a quoted list is not a lazy list
(car '(1 2))
;=> 1
;; wrong: `car` and `cdr` of a quoted list do not give back all that was written
(car (cdr '(a b)))
;=> b
(car (car (cdr '(a (b c)))))
;=> b
(null? (cdr '(a)))
;=> #t
;; wrong: a quoted pair whose `cdr` is no list goes wrong
(cdr '(a . b))
;=> b
(cdr '(1 . 7))
;=> 7
