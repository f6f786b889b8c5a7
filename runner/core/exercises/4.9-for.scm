;; `for`
;; keyword: for

;; There are too many designs of `for` to check any one.
