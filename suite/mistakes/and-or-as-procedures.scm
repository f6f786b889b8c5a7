;; And and or stop at the operand that decides them.
;; tags: ex-4.4 sicp-1.1.6 mistake

(define (starts-with-one? l) (and (pair? l) (= (car l) 1)))

(starts-with-one? '())
;=> #f

(or (null? '()) (car '()))
;=> #t

(and (begin (display 1) 1) (begin (display 2) #f) (begin (display 3) 3))
;prints "12"
;=> #f

(or (begin (display 1) #f) (begin (display 2) 2) (begin (display 3) 3))
;prints "12"
;=> 2
