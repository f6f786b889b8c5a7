;; `unless` runs its body when the test is true
;; section: SICP exercise 4.26
;; blames: unless

(define n 0)
(unless (= 1 1) (set! n 1))
n
;=> 0
;; wrongly: 1
