;; named `let`
;; has: named-let
;; blames: named-let
