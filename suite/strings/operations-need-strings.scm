;; Symbols, characters and numbers are not turned into strings.
;; tags: r5rs-6.3.5

(string-length 'abc)
;=> error: type

(string-append "n" 1)
;=> error: type

(string-append "a" #\b)
;=> error: type

(string=? "a" 'a)
;=> error: type

(string-ref '(#\a) 0)
;=> error: type

(string->list 12)
;=> error: type

(string-copy 'a)
;=> error: type
