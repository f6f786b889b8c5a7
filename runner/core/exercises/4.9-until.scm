;; `until`
;; keyword: until
;; tags: free-syntax
;; wrong: `until` does not repeat its body until its test holds

(define n 0)
(begin (until (> n 2) (set! n (+ n 1))) n)
;=> 3
