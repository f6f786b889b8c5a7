;; Parentheses and string quotes end a token without a space.
;; tags: r5rs-7.1.1 mistake

(+(* 2 3)(- 5 1))
;=> 10

(length '(a(b)c))
;=> 3

(length '(a"b"c"d""e"))
;=> 5

(if #t(+ 1)2)
;=> 1

(   +   1
    2   )
;=> 3

(null? '(  ))
;=> #t
