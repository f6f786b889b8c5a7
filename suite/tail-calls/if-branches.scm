;; Both branches of an if, and the only branch of a one-armed one, are in tail position.
;; tags: r5rs-3.5 sicp-1.2.1

(define n 0)
(define (more?) (set! n (+ n 1)) (< n 5000))
(define (consequent) (if (more?) (consequent) n))
(define (alternative) (set! n (- n 1)) (if (= n 0) 'zero (alternative)))
(define (one-armed) (if (more?) (one-armed)))

(consequent)
;=> 5000

(alternative)
;=> zero

(begin (one-armed) n)
;=> 5000
