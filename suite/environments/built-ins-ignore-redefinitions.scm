;; Redefining one built-in does not change what the others do.
;; tags: r5rs-6

(define (car p) 'broken)
(define (cdr p) 'broken)
(define (cons a b) 'broken)
(define (+ a b) 'broken)
(define (equal? a b) #f)

(cadr '(1 2 3))
;=> 2

(map - '(1 2))
;=> (-1 -2)

(append '(1) (list 2))
;=> (1 2)

(length '(a b c))
;=> 3

(assoc "b" '(("a" . 1) ("b" . 2)))
;=> ("b" . 2)
