;; `map` that can call its procedures
;; has: map
