;; `do`
;; keyword: do
;; blames: do
;; tags: free-syntax
;; wrong: `do` does not loop as it should

(do ((n 0 (+ n 1)) (sum 0 (+ sum n))) ((= n 4) sum))
;=> 6
