;; A lambda needs a body, and parameters that are distinct symbols.
;; tags: r5rs-7.1.3 r5rs-4.1.4

(lambda)
;=> error: syntax

(lambda (x))
;=> error: syntax

(lambda (1) 1)
;=> error: syntax

(lambda ((x)) 1)
;=> error: syntax

(lambda (x y x) 1)
;=> error: syntax

(lambda (x . x) 1)
;=> error: syntax

(lambda (x . 1) 1)
;=> error: syntax

(lambda "x" 1)
;=> error: syntax
