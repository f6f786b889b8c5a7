;; A dot is printed only where a chain of pairs does not end in the empty list.
;; tags: r5rs-6.6.3 sicp-2.2.1 ex-2.24

(display (list 1 (list 2 (list 3)) 4))
;prints "(1 (2 (3)) 4)"

(display (cons 1 2))
;prints "(1 . 2)"

(display (cons 1 (cons 2 3)))
;prints "(1 2 . 3)"

(display (cons (cons 1 2) (cons 3 '())))
;prints "((1 . 2) 3)"

(display '(() (())))
;prints "(() (()))"
