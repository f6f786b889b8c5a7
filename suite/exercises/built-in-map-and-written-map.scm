;; Both maps can call a compound procedure, but only the written one passes it delayed operands.
;; tags: sicp-4.1.4 ex-4.14

(define (my-map f items) (if (null? items) '() (cons (f (car items)) (my-map f (cdr items)))))

(map (lambda (n) (* n n)) '(1 2 3))
;=> (1 4 9)

(my-map (lambda (n) (* n n)) '(1 2 3))
;=> (1 4 9)

(my-map (car '()) '())
;=> error: type
;=> [order=normal] ()

(map (car '()) '())
;=> error: type
