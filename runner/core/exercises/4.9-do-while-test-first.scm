;; `do-while`
;; keyword: do-while
;; tags: free-syntax

;; wrong: `do-while` does not repeat its body as often as its test says
(define n 0)
(begin (do-while (< n 3) (set! n (+ n 1))) n)
;=> 3
(begin (do-while (< n 7) (set! n (+ n 2))) n)
;=> 7

;; optional
;; wrong: `do-while` does not run every form of its body
(define n 0)
(define sum 0)
(begin (do-while (< n 3) (set! n (+ n 1)) (set! sum (+ sum n))) sum)
;=> 6

;; wrong: one `do-while` inside another goes wrong
(define i 0)
(define j 0)
(begin (do-while (< i 2) (begin (set! i (+ i 1)) (do-while (< j (* 3 i)) (set! j (+ j 1))))) j)
;=> 6

;; wrong: `do-while` captures a variable called `HELPER`
(define HELPER 0)
(define n 0)
(begin (do-while (< n 3) (set! n (+ n 1 HELPER))) (+ n HELPER))
;=> 3
