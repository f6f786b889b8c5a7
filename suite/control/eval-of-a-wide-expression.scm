;; An expression with very many operands is wide, not deep, so no limit on nesting applies to it.
;; tags: sicp-4.1.7 r5rs-6.5 large dialect

(eval (append '(+) (iota 110000 1 0)) user-initial-environment)
;=> 110000
