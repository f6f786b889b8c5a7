;; A string is never a variable, a keyword or a number.
;; tags: r5rs-3.2 sicp-4.1.2 mistake

(define x 1)

"x"
;=> "x"

"12"
;=> "12"

("quote" x)
;=> error: not-a-procedure
