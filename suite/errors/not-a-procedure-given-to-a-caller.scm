;; Built-ins and arrow clauses that are handed data to call report it.
;; tags: r5rs-6.4 r5rs-4.2.1

(apply 5 '())
;=> error: not-a-procedure

(map 'car '((1)))
;=> error: not-a-procedure

(for-each "f" '(1))
;=> error: not-a-procedure

(cond (1 => 2))
;=> error: not-a-procedure
