;; `case` evaluates its key again for each clause
;; section: R5RS 4.2.1
;; blames: case

(define n 0)
(case (begin (set! n (+ n 1)) 5) ((0) 0) ((5) n))
;=> 1
;; wrongly: 2
