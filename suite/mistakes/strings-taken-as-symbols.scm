;; A string is never a variable, a keyword or a number.
;; tags: r5rs-3.2 sicp-4.1.2 mistake

(define x 1)

"x"
;=> "x"

(list "if" "quote" "12")
;=> ("if" "quote" "12")

(eq? 'x "x")
;=> #f

(list (symbol? "x") (string? 'x))
;=> (#f #f)

("quote" x)
;=> error: not-a-procedure
