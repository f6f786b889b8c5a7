;; `eq?` compares the contents of pairs
;; section: R5RS 6.1
;; blames: eq?

(eq? (cons 1 (quote ())) (cons 1 (quote ())))
;=> #f
;; wrongly: #t
