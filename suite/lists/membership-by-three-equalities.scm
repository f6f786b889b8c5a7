;; memq, memv and member differ in what they call a match.
;; tags: r5rs-6.3.2

(memq (list 1) '((0) (1)))
;=> #f

(memv (list 1) '((0) (1)))
;=> #f

(member (list 1) '((0) (1) (2)))
;=> ((1) (2))

(memv (/ 1 2) '(0.5 1/2 1))
;=> (1/2 1)

(memv (string #\b) '("a" "b"))
;=> #f

(member (string #\b) '("a" "b"))
;=> ("b")

(member 2. '(1 2 3))
;=> #f
