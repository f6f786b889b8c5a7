;; Built-in procedures do not go through the program's names for each other.
;; tags: r5rs-6 sicp-4.1.4

(define (reverse items) 'mine)
(define (equal? a b) #f)
(define (cdr p) 'mine)

(reverse '(1 2))
;=> mine

(map - '(1 2))
;=> (-1 -2)

(member '(b) '((a) (b)))
;=> ((b))

(cadr '(1 2))
;=> 2

(append '(1 2) '(3))
;=> (1 2 3)
