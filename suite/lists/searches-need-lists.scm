;; A search fails when it meets a non-list, or an entry that is not a pair.
;; tags: r5rs-6.3.2

(memq 'a 5)
;=> error: type

(member 3 '(1 2 . 3))
;=> error: type

(assq 'b '((a 1) b))
;=> error: type

(assv 1 '(()))
;=> error: type

(assoc "k" "table")
;=> error: type
