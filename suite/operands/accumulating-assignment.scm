;; Adding a call's result to a variable that the call also changes loses an update in one order.
;; tags: sicp-3.1.3 ex-4.1 mistake

(define total 0)
(define (bonus) (set! total (+ total 100)) 1)

(begin (set! total (+ total (bonus))) total)
;=> 1
;=> [operands=right-to-left] 101

(begin (set! total 0) (set! total (+ (bonus) total)) total)
;=> 101
;=> [operands=right-to-left] 1
