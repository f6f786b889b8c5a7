;; The clauses of cond and case, and what is in each, are proper lists.
;; tags: sicp-4.1.2 dialect

(cond (#t 1 . 2))
;=> error: syntax

(case 1 ((1) 2) . 3)
;=> error: syntax
