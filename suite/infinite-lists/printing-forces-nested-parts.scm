;; Printing forces delayed pairs inside lists and vectors, and meets their errors.
;; tags: sicp-4.2.3 ex-4.34

(cons (cons (+ 1 1) (+ 1 2)) (cons (vector (cons 4 '())) (+ 2 3)))
;=> ((2 . 3) #((4)) . 5)

(begin (write (list (cons "a" (cons #\b '())))) 'shown)
;prints "((\"a\" #\\b))"
;=> shown

(cons 1 (cons (/ 1 0) '()))
;=> error: division-by-zero
