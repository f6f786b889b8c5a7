;; A splice directly under an inner comma gives that unquote several operands.
;; tags: r5rs-4.2.6 dialect

(define l '(1 2))

`(a `(b ,,@l))
;=> (a (quasiquote (b (unquote 1 2))))
