;; A splice lowers the nesting level as a comma does.
;; tags: r5rs-4.2.6

(define l '(1 2))

`(a `(b ,@l))
;=> (a `(b ,@l))

`(a `(b ,(c ,@l)))
;=> (a `(b ,(c 1 2)))

`(a `(b ,@(c ,l)))
;=> (a `(b ,@(c (1 2))))

`(a `#(,l ,,l))
;=> (a `#(,l ,(1 2)))

`(a ,@`(b ,@l))
;=> (a b 1 2)
