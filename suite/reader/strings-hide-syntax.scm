;; Inside a string, parentheses, semicolons and spaces are only text.
;; tags: r5rs-6.3.5 mistake

(string-length "(a  b")
;=> 5

(string-length "a ; b")
;=> 5

(string-length "#| '")
;=> 4

(length '("a b" ")" ""))
;=> 3

(map char->integer (string->list "\\\""))
;=> (92 34)

(length '("\\" "n"))
;=> 2
