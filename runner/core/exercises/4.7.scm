;; `let*`
;; has: let*
;; blames: let*
