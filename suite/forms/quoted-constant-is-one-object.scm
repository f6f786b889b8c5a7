;; A quotation evaluated twice gives the same object, where list makes a new one.
;; tags: r5rs-4.1.2 r5rs-6.1

(define (constant) '(1 2))
(define (fresh) (list 1 2))

(eq? (constant) (constant))
;=> #t

(eq? (cdr (constant)) (cdr (constant)))
;=> #t

(eq? (fresh) (fresh))
;=> #f
