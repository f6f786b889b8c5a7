;; A map written with cons visits the list in operand order; for-each always starts at the front.
;; tags: sicp-2.2.1 ex-4.1 mistake

(define (say x) (display x) x)
(define (my-map f items) (if (null? items) '() (cons (f (car items)) (my-map f (cdr items)))))

(my-map say '(1 2 3))
;prints "123"
;prints [operands=right-to-left] "321"
;prints [pairs=lazy] "123"
;=> (1 2 3)

(begin (for-each say '(1 2 3)) 'done)
;prints "123"
;=> done
