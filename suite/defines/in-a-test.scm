;; A definition in a test or a case key binds in the procedure's frame.
;; tags: sicp-4.1.6 dialect

(define (by-if) (if (begin (define x 1) #f) 'no x))
(define (by-cond) (cond ((begin (define x 2) #f) 'no) (else x)))
(define (by-case) (case (begin (define x 3) 'k) ((k) x)))

(by-if)
;=> 1

(by-cond)
;=> 2

(by-case)
;=> 3

x
;=> error: unbound-variable
