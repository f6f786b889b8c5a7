;; A conditional hands on the value of its branch without forcing it.
;; tags: sicp-4.2.2

(define (through-if x) (if #t x 0))
(define (through-else x) (cond (#f 0) (else x)))
(define (through-case x) (case 1 ((1) x) (else 0)))
(define (through-when x) (when #t x))

(begin (set! through-if (through-if (car '()))) 'held)
;=> error: type
;=> [order=normal] held

(begin (set! through-else (through-else (car '()))) 'held)
;=> error: type
;=> [order=normal] held

(begin (set! through-case (through-case (car '()))) 'held)
;=> error: type
;=> [order=normal] held

(begin (set! through-when (through-when (car '()))) 'held)
;=> error: type
;=> [order=normal] held
