;; Nothing but a character can be put into a string.
;; tags: r5rs-6.3.5

(string-set! (make-string 1 #\a) 0 "b")
;=> error: type

(string-fill! (make-string 1 #\a) 0)
;=> error: type

(make-string 2 "a")
;=> error: type

(list->string '(#\a 1))
;=> error: type

(list->string '(#\a . #\b))
;=> error: type
