;; Forms that could be rewritten to if and lambda still work where those names are variables.
;; tags: sicp-4.1.2 sicp-4.1.7 mistake

(let ((if list)) (cond (#f 1) (else (and 2 (or #f 3)))))
;=> 3

(let ((lambda list)) (let* ((a 1)) (let ((b 2)) (define (f) (+ a b)) (f))))
;=> 3

(let ((begin list) (letrec list)) (do ((i 0 (+ i 1))) ((= i 2) 'first 'last)))
;=> last

(let ((set! list) (let list)) (letrec ((a 4)) (define b 5) (+ a b)))
;=> 9
