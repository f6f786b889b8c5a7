;; list? notices a cycle, wherever it starts, but a cycle through a car is harmless.
;; tags: r5rs-6.3.2 sicp-3.3.1 ex-3.18

(define ring (list 'a))
(define lasso (list 'a 'b 'c 'd 'e))
(define nest (list 'a))
(begin (set-cdr! ring ring) (set-cdr! (cddddr lasso) (cddr lasso)) (set-car! nest nest) 'tied)

(list? ring)
;=> #f

(list? lasso)
;=> #f

(list? nest)
;=> #t

(car (cddddr (cddr lasso)))
;=> d
