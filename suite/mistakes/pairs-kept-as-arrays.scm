;; Cons and cdr share structure and copy nothing, and a cdr need not be a list.
;; tags: sicp-3.3.1 r5rs-6.3.2 mistake

(define tail (list 2 3))
(define whole (cons 1 tail))

(eq? (cdr whole) tail)
;=> #t

(begin (set-car! tail 'x) whole)
;=> (1 x 3)

(begin (set-car! (cdr (cdr whole)) 'y) tail)
;=> (x y)

(cdr (cons 1 2))
;=> 2

(cons '(1) '(2))
;=> ((1) 2)

(pair? '())
;=> #f
