;; `until`
;; keyword: until
;; tags: free-syntax
;; wrong: `until` does not repeat its body until its test holds

(define n 0)
(begin (until (set! n (+ n 1)) (> n 2)) n)
;=> 3
