;; `ramb`
;; for: amb
;; keyword: ramb

;; wrong: `ramb` does not come to each of its choices
(define (must-be wanted value) (if (= value wanted) value (amb)))
(+ (must-be 1 (ramb 1 10 (* 10 10))) (must-be 10 (ramb 1 10 (* 10 10))) (must-be 100 (ramb 1 10 (* 10 10))))
;=> 111

;; wrong: `ramb` does not try each of its choices just once
(ramb 7 7)
;=> 7
try-again
;=> 7
try-again
;=> error: user

;; wrong: a `ramb` that runs again disturbs the choices that it has left from before
;; One search in two shows it, so there are many.
(define (digit) (ramb 1 2 3))
(define (reaches wanted) (if (= (+ (* 100 (digit)) (* 10 (digit)) (digit)) wanted) 7 (amb)))
(reaches 111)
;=> 7
(reaches 222)
;=> 7
(reaches 333)
;=> 7
(reaches 123)
;=> 7
(reaches 231)
;=> 7
(reaches 312)
;=> 7
(reaches 321)
;=> 7
(reaches 213)
;=> 7
(reaches 132)
;=> 7
(reaches 112)
;=> 7
(reaches 223)
;=> 7
(reaches 331)
;=> 7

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
