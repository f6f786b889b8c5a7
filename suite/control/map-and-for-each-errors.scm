;; map and for-each need a procedure that takes one argument for each list, and lists.
;; tags: r5rs-6.4

(map 5 '(1))
;=> error: not-a-procedure

(for-each 'display '(1))
;=> error: not-a-procedure

(map (lambda (a b) a) '(1))
;=> error: arity

(map car '((1)) '((2)))
;=> error: arity

(map - 5)
;=> error: type

(map - '(1 . 2))
;=> error: type

(for-each - '#(1 2))
;=> error: type
