;; Indexes start at zero, and an escape is one character.
;; tags: r5rs-6.3.5

(string-length "")
;=> 0

(string-length "a b")
;=> 3

(string-length "\"\\")
;=> 2

(string-ref "plum" 0)
;=> #\p

(string-ref "plum" 3)
;=> #\m

(string-ref "a\"b" 2)
;=> #\b
