;; Two closure lists can each be the tail of the other.
;; tags: sicp-4.2.3 sicp-4.1.6

(define (kons a d) (lambda (pick) (pick a d)))
(define (kar p) (p (lambda (a d) a)))
(define (kdr p) (p (lambda (a d) d)))
(define (nth p n) (if (= n 0) (kar p) (nth (kdr p) (- n 1))))
(define (clock) (letrec ((tick (kons 'tick tock)) (tock (kons 'tock tick))) tick))

(nth (clock) 7)
;=> error: unassigned-variable
;=> [order=normal] tock

(nth (clock) 10)
;=> error: unassigned-variable
;=> [order=normal] tick
