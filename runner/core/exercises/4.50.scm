;; `ramb`
;; for: amb
;; keyword: ramb

;; What is changed in a pair is not undone, so one can keep a sum over all the branches.
;; wrong: `ramb` does not try each of its choices once
(define tally (cons 0 0))
((lambda (x) (set-car! tally (+ (car tally) x)) (amb)) (ramb 1 10 (* 10 10) 1000))
;=> error: user
(car tally)
;=> 1111

;; wrong: `ramb` with no choices does not fail
(amb (ramb) 7)
;=> 7

;; wrong: `ramb` takes the same choice first each time that it runs
(define (draw) (ramb 1 2 3 4))
(define (varies? first left) (if (= left 0) 0 (if (= (draw) first) (varies? first (- left 1)) 7)))
(varies? (draw) 40)
;=> 7

;; wrong: `ramb` never takes some of its choices first
(define (comes-first? choice left) (if (= left 0) 0 (if (= (ramb 1 2 3 4) choice) 1 (comes-first? choice (- left 1)))))
(+ (comes-first? 1 60) (comes-first? 2 60) (comes-first? 3 60) (comes-first? 4 60))
;=> 4
