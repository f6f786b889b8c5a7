;; No symbol is reserved to mark a variable that has no value yet.
;; tags: sicp-4.1.6 ex-4.16 mistake

(define marker (quote *unassigned*))

marker
;=> *unassigned*

((lambda (x) x) (quote *unassigned*))
;=> *unassigned*
