;; `(and)` is false
;; section: SICP exercise 4.4
;; blames: and

(and)
;=> #t
;; wrongly: #f
