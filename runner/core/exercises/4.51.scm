;; `permanent-set!`
;; for: amb
;; keyword: permanent-set!

;; wrong: `permanent-set!` is undone when its branch fails, or stops the search
(define n 0)
((lambda (x) (permanent-set! n (+ n 1)) (if (= x 3) n (amb))) (amb 1 2 3))
;=> 3

;; wrong: a failure does not go back to a choice in the value of a `permanent-set!`
(define m 0)
(begin (permanent-set! m (amb 5 6 7)) (if (= m 7) m (amb)))
;=> 7

;; wrong: a failure brings back the value of an earlier `permanent-set!`
(define k 0)
(amb (begin (permanent-set! k 1) (permanent-set! k 7) (amb)) k)
;=> 7
