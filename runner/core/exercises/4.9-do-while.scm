;; `do-while`
;; keyword: do-while
;; tags: free-syntax

;; wrong: `do-while` does not repeat its body as often as its test says
(define n 0)
(begin (do-while (set! n (+ n 1)) (< n 3)) n)
;=> 3
(begin (do-while (set! n (+ n 2)) (< n 7)) n)
;=> 7

;; wrong: one `do-while` inside another goes wrong
(define i 0)
(define j 0)
(begin (do-while (begin (set! i (+ i 1)) (do-while (set! j (+ j 1)) (< j (* 3 i)))) (< i 2)) j)
;=> 6

;; wrong: `do-while` captures a variable called `HELPER`
(define HELPER 0)
(define n 0)
(begin (do-while (set! n (+ n 1 HELPER)) (< n 3)) (+ n HELPER))
;=> 3
