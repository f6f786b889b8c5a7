;; A procedure that wraps and stops at a delayed #f.
;; tags: sicp-4.2.2 r5rs-4.2.1 ex-4.4

(define (all a b c) (and a b c))

(all 1 2 3)
;=> 3

(all 1 (= 1 2) 3)
;=> #f

(all (pair? '()) (car '()) 3)
;=> error: type
;=> [order=normal] #f
