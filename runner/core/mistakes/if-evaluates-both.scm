;; `if` evaluates both of its branches
;; section: R5RS 4.1.5
;; blames: branches if

(define n 0)
(if (= 1 1) 1 (set! n 1))
n
;=> 0
;; wrongly: 1
