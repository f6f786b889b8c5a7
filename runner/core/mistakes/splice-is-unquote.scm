;; `,@` puts in a list whole, instead of its elements
;; section: R5RS 4.2.6
;; blames: quasiquote

`(1 ,@(quote (2 3)))
;=> (1 2 3)
;; wrongly: (1 (2 3))
