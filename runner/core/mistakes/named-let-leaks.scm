;; a named `let` defines its name outside itself
;; section: SICP exercise 4.8
;; blames: named-let

(define again 1)
(let again ((n 0)) n)
(eq? again 1)
;=> #t
;; wrongly: #f
