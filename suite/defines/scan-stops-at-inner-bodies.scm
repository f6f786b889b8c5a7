;; Definitions in a nested lambda or let belong to it, and do not hide the name outside.
;; tags: sicp-4.1.6 ex-4.16 mistake

(define x 'outer)
(define (by-lambda) (lambda () (define x 1) x) x)
(define (by-define) (define (g) (define x 1) x) (g) x)
(define (by-let) (let () (define x 1) x) (let* () (define x 2) x) x)
(define (by-loop) (let loop () (define x 1) x) (letrec () (define x 2) x) x)

(by-lambda)
;=> outer

(by-define)
;=> outer

(by-let)
;=> outer

(by-loop)
;=> outer
