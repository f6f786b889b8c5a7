;; The unquoted parts of a template are evaluated in the order of operands.
;; tags: r5rs-4.2.6 ex-4.1 dialect

`(,(begin (display 1) 'a) ,@(begin (display 2) '(b)) ,(begin (display 3) 'c))
;prints "123"
;prints [operands=right-to-left] "321"
;=> (a b c)
