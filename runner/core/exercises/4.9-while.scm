;; `while`
;; keyword: while
;; tags: free-syntax
;; wrong: `while` does not repeat its body for just as long as its test holds

(define n 0)
(begin (while (< n 3) (set! n (+ n 1))) n)
;=> 3
(begin (while (< n 3) (set! n (+ n 1))) n)
;=> 3
