;; string-fill! overwrites every character and keeps the length.
;; tags: r5rs-6.3.5

(define word (string-copy "abc"))
(define alias word)
(define nothing (make-string 0))
(string-fill! word #\-)

alias
;=> "---"

(string-fill! nothing #\-)

nothing
;=> ""
