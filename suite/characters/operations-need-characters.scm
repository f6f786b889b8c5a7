;; A short string or a code does not stand in for a character.
;; tags: r5rs-6.3.4

(char->integer "a")
;=> error: type

(char-upcase 'a)
;=> error: type

(char=? #\a "a")
;=> error: type

(char<? 97 #\b)
;=> error: type

(char-numeric? 5)
;=> error: type

(integer->char #\a)
;=> error: type
