;; The folds and filter need a suitable procedure and a proper list.
;; tags: sicp-2.2.3

(filter 5 '(1))
;=> error: not-a-procedure

(filter odd? '(1 . 2))
;=> error: type

(fold-left 0 + '(1))
;=> error: not-a-procedure

(fold-left (lambda (x) x) 0 '(1))
;=> error: arity

(fold-right + 0 7)
;=> error: type

(reduce + 0 '(1 a))
;=> error: type

(reduce + '(1 2))
;=> error: arity
