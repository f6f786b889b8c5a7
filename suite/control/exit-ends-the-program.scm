;; exit abandons its own form, and later forms do not run.
;; tags: sicp-4.1.4 dialect

(begin (display "before") (exit) (display "after"))
;prints "before"

(display "never")
(car '())
