;; The empty list is not a pair, and nothing else is null.
;; tags: r5rs-6.3.2 sicp-2.2.2 mistake

(list (pair? '()) (null? '()))
;=> (#f #t)

(list (pair? '(())) (null? '(())))
;=> (#t #f)

(list (pair? '(1 . 2)) (null? '(1 . 2)))
;=> (#t #f)

(list (null? #f) (null? 0) (null? "") (null? '#()))
;=> (#f #f #f #f)

(list (pair? "ab") (pair? '#(1 2)))
;=> (#f #f)
