;; Parentheses, spaces, quote marks and semicolons in a string are just characters.
;; tags: r5rs-6.3.5 r5rs-2.2 mistake

(define second (lambda (a b) b))

(second "a b" 1)
;=> 1

(second ")" 2)
;=> 2

(second "'" 3)
;=> 3

(second "(" 4)
;=> 4

(second "a;b" 5)
;=> 5
