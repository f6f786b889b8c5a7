;; After #\ a parenthesis, quote or semicolon is just a character.
;; tags: r5rs-6.3.4 mistake

(map char->integer '(#\( #\)))
;=> (40 41)

(char->integer #\;)
;=> 59

(char->integer #\")
;=> 34

(char->integer #\')
;=> 39

(char->integer #\\)
;=> 92

(map char->integer '(#\# #\. #\|))
;=> (35 46 124)
