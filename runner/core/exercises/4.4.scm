;; `and` and `or`
;; has: and or
;; blames: and or
