;; The shape of and and or is checked whole, but their expressions only as far as they run.
;; tags: sicp-4.1.7 r5rs-4.2.1 ex-4.4 dialect

(and #f (let) 1)
;=> #f
;=> [syntax=early] error: syntax

(or 1 (let) 2)
;=> 1
;=> [syntax=early] error: syntax

(and #f . 1)
;=> error: syntax

(or 1 2 . 3)
;=> error: syntax
