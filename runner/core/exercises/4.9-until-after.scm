;; `until`
;; keyword: until
;; tags: free-syntax

;; wrong: `until` does not repeat its body as often as its test says
(define n 0)
(begin (until (set! n (+ n 1)) (> n 2)) n)
;=> 3
(begin (until (set! n (+ n 2)) (= n 7)) n)
;=> 7

;; wrong: one `until` inside another goes wrong
(define i 0)
(define j 0)
(begin (until (begin (set! i (+ i 1)) (until (set! j (+ j 1)) (= j (* 3 i)))) (= i 2)) j)
;=> 6

;; wrong: `until` captures a variable called `HELPER`
(define HELPER 0)
(define n 0)
(begin (until (set! n (+ n 1 HELPER)) (> n 2)) (+ n HELPER))
;=> 3
