;; parameters declared `lazy` or `lazy-memo`
;; trial: (define (f a (b lazy)) a) (f 7 1)
;; control: (define (f a b) a) (f 7 1)
;; names: lazy lazy-memo
;; wrong: an operand is not passed as its parameter declares

(define (second a (b lazy)) (+ b 0))
(second 1 7)
;=> 7
(define runs 0)
(define (counted) (set! runs (+ runs 1)) 1)
(define (runs-of action) (set! runs 0) (action) runs)
(define (strict a (b lazy)) 0)
(runs-of (lambda () (strict (counted) 0)))
;=> 1
(runs-of (lambda () (strict 0 (counted))))
;=> 0
(define (by-name (a lazy)) (+ a a))
(runs-of (lambda () (by-name (counted))))
;=> 2
(define (by-need (a lazy-memo) (b lazy-memo)) (+ a a))
(runs-of (lambda () (by-need (counted) (counted))))
;=> 1

;; wrong: a delayed operand is not forced where its value is needed
(define (choose (test lazy)) (if test 1 7))
(choose (= 1 2))
;=> 7
(define (call (procedure lazy-memo)) (procedure 3 4))
(call +)
;=> 7
(define (plain a) (+ a 0))
(define (hand-on (a lazy)) (plain a))
(hand-on (+ 3 4))
;=> 7

;; wrong: a delayed operand is not forced just once when it is handed to a strict parameter
(define forcings 0)
(define (doubled a) (+ a a))
(define (hand-over (a lazy)) (doubled a))
(begin (hand-over (begin (set! forcings (+ forcings 1)) 1)) forcings)
;=> 1

;; wrong: a delayed operand is not evaluated in the environment of its call
(define x 3)
(define (hiding x (a lazy) (b lazy-memo)) (+ a b))
(hiding 0 x (+ x 1))
;=> 7

;; optional
;; wrong: a delayed operand is not forced where `cond`, `and` or `or` tests it
((lambda ((no lazy)) (cond (no 1) (else 7))) (= 1 2))
;=> 7
((lambda ((no lazy)) (if (and no 1) 1 7)) (= 1 2))
;=> 7
((lambda ((no lazy)) (if (and no) 1 7)) (= 1 2))
;=> 7
((lambda ((no lazy)) (+ (or no 7) 0)) (= 1 2))
;=> 7
