;; Quote takes exactly one datum.
;; tags: sicp-4.1.7 r5rs-4.1.2

(and #f (quote))
;=> #f
;=> [syntax=early] error: syntax

(and #f (quote a b))
;=> #f
;=> [syntax=early] error: syntax

(quote)
;=> error: syntax

(quote a b)
;=> error: syntax

(quote . a)
;=> error: syntax
