;; An if or a quotation with the wrong number of parts is a syntax error.
;; tags: r5rs-7.1.3 sicp-4.1.2

(if)
;=> error: syntax

(if #t)
;=> error: syntax

(if #t 1 2 3)
;=> error: syntax

(if #t 1 . 2)
;=> error: syntax

(quote)
;=> error: syntax

(quote a b)
;=> error: syntax
