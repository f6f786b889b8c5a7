;; Each quotation mark reads as a list of two elements.
;; tags: r5rs-4.1.2 r5rs-4.2.6 ex-2.55

(car ''a)
;=> quote

(cdr ''(a b))
;=> ((a b))

(car '`a)
;=> quasiquote

(car ',a)
;=> unquote

(list (car ',@a) (cadr ',@a))
;=> (unquote-splicing a)

(length '(a . 'b))
;=> 3

(car ' (spaced))
;=> spaced
