;; Parentheses, spaces, quote marks and semicolons in a string are just characters.
;; tags: r5rs-6.3.5 r5rs-2.2 mistake

(string-length "(a  b)")
;=> 6

(string-length "a;b")
;=> 3

(string-length "'")
;=> 1

(string-length "a\"b\\")
;=> 4

(length '(")" "(" ""))
;=> 3

(length '(#\( #\; #\)))
;=> 3
