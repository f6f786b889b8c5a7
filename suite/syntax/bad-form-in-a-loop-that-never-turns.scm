;; The commands and steps of a do that ends at once are seen only by analysis.
;; tags: sicp-4.1.7 r5rs-4.2.4

(do ((i 0)) (#t 'no-commands) (if))
;=> no-commands
;=> [syntax=early] error: syntax

(do ((i 0 (if))) (#t 'no-steps))
;=> no-steps
;=> [syntax=early] error: syntax

(do ((i 0 (+ i 1))) ((= i 2) (if)) (display i))
;prints "01"
;prints [syntax=early] ""
;=> error: syntax
