;; `=>` in `cond`
;; has: =>
;; blames: =>
