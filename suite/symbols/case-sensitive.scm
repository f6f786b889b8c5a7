;; Names that differ in case are different symbols and different variables.
;; tags: r5rs-6.3.3 dialect

(define size 1)
(define Size 2)

(eq? 'abc 'ABC)
;=> #f

(symbol->string 'MixedCase)
;=> "MixedCase"

(list size Size)
;=> (1 2)

SIZE
;=> error: unbound-variable
