;; `equal?` does not look inside pairs
;; section: R5RS 6.1
;; blames: equal?

(equal? (cons 1 (quote ())) (cons 1 (quote ())))
;=> #t
;; wrongly: #f
