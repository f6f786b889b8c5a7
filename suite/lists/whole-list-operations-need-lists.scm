;; length, reverse and all but the last argument of append must be proper lists.
;; tags: r5rs-6.3.2

(length '(1 2 . 3))
;=> error: type

(length 5)
;=> error: type

(length "abc")
;=> error: type

(reverse '(1 . 2))
;=> error: type

(reverse '#(1 2))
;=> error: type

(append '(1 . 2) '(3))
;=> error: type

(append 1 '(2))
;=> error: type
