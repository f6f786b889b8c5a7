;; A quotation prints as the list that it is.
;; tags: r5rs-6.6.3 sicp-2.3.1 dialect

(display ''a)
;prints "(quote a)"

(write '(1 '(2)))
;prints "(1 (quote (2)))"

(write '`(a ,b ,@c))
;prints "(quasiquote (a (unquote b) (unquote-splicing c)))"
