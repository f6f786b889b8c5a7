;; `do`
;; keyword: do
;; blames: do
;; tags: free-syntax

;; wrong: `do` does not loop as it should
(do ((n 0 (+ n 1)) (sum 0 (+ sum n))) ((= n 4) sum))
;=> 6
(do ((n 7 (+ n 1))) ((= n 7) n))
;=> 7

;; wrong: `do` captures a variable called `HELPER`
(define HELPER 1)
(do ((n 0 (+ n HELPER))) ((= n 3) (+ n HELPER)))
;=> 4

;; optional
;; wrong: `do` does not run every form of its body
(define sum 0)
(do ((n 0 (+ n 1))) ((= n 3) sum) (set! sum (+ sum n)) (set! sum (* sum 2)))
;=> 8

;; wrong: one `do` inside another goes wrong
(do ((i 0 (+ i 1)) (sum 0 (do ((j 0 (+ j 1)) (more sum (+ more i))) ((= j 2) more)))) ((= i 3) sum))
;=> 6
