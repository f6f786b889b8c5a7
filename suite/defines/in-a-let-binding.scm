;; The value of a let binding is computed outside the let, so a definition in it binds outside too.
;; tags: sicp-4.1.6 dialect

(define (by-let) (let ((v (begin (define x 1) #t))) (if v 'used 'used)) x)
(define (by-named-let) (let loop ((v (begin (define x 2) #t))) (if v 'used 'used)) x)
(define (by-do) (do ((v (begin (define x 3) #t))) (v 'used)) x)
(define (by-let*) (let* ((v (begin (define x 4) #t))) (if v 'used 'used)) x)

(by-let)
;=> 1

(by-named-let)
;=> 2

(by-do)
;=> 3

(by-let*)
;=> 4

x
;=> error: unbound-variable
