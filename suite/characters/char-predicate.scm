;; A character is not a string of length one, a symbol or a number.
;; tags: r5rs-6.3.4 mistake

(char? #\a)
;=> #t

(char? #\space)
;=> #t

(char? (string-ref "a" 0))
;=> #t

(list (char? "a") (char? 'a) (char? 97))
;=> (#f #f #f)

(number? #\7)
;=> #f
