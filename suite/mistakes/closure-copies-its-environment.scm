;; A closure refers to its environment, so it sees later assignments and its own are seen.
;; tags: sicp-3.2.1 mistake

(define x 1)
(define (get) x)
(set! x 2)

(get)
;=> 2

((lambda (n) (define (read-n) n) (set! n 'new) (read-n)) 'old)
;=> new

((lambda (n) ((lambda () (set! n 'new))) n) 'old)
;=> new

((lambda () (define (early) (late)) (define (late) 'found) (early)))
;=> found
