;; `while`
;; keyword: while
;; tags: free-syntax

;; wrong: `while` does not repeat its body as often as its test says
(define n 0)
(begin (while (< n 3) (set! n (+ n 1))) n)
;=> 3
(begin (while (< n 7) (set! n (+ n 2))) n)
;=> 7

;; wrong: `while` runs its body before it looks at its test
(define n 5)
(begin (while (< n 3) (set! n (+ n 1))) n)
;=> 5

;; optional
;; wrong: `while` does not run every form of its body
(define n 0)
(define sum 0)
(begin (while (< n 3) (set! n (+ n 1)) (set! sum (+ sum n))) sum)
;=> 6

;; wrong: one `while` inside another goes wrong
(define i 0)
(define j 0)
(begin (while (< i 2) (begin (set! i (+ i 1)) (while (< j (* 3 i)) (set! j (+ j 1))))) j)
;=> 6

;; wrong: `while` captures a variable called `HELPER`
(define HELPER 0)
(define n 0)
(begin (while (< n 3) (set! n (+ n 1 HELPER))) (+ n HELPER))
;=> 3

;; wrong: `while` takes a test that is false for true, when it comes as an argument
((lambda (no) (while no (no-such-procedure)) 7) (= 1 2))
;=> 7
