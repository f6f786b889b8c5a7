;; A self-referential Fibonacci list is linear only because its thunks remember.
;; tags: sicp-4.2.3 ex-4.29
;; steps: 10000

(define (kons a d) (lambda (pick) (pick a d)))
(define (kar p) (p (lambda (a d) a)))
(define (kdr p) (p (lambda (a d) d)))
(define (nth p n) (if (= n 0) (kar p) (nth (kdr p) (- n 1))))
(define (sums p q) (kons (+ (kar p) (kar q)) (sums (kdr p) (kdr q))))
(define (fibonacci) (define all (kons 0 (kons 1 (sums all (kdr all))))) all)

(nth (fibonacci) 6)
;=> error: unbound-variable
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
;=> [order=normal] 8

(nth (fibonacci) 40)
;=> error: unbound-variable
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
;=> [order=normal] 102334155
;=> [memo=off] error: limit
