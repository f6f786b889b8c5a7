;; A let needs a body, and bindings that pair distinct names with one expression each.
;; tags: r5rs-7.1.3 r5rs-4.2.2

(let ((a 1)))
;=> error: syntax

(let (a 1) a)
;=> error: syntax

(let ((a 1 2)) a)
;=> error: syntax

(let ((1 2)) 3)
;=> error: syntax

(let ((a 1) (a 2)) a)
;=> error: syntax

(let ((a 1) . b) a)
;=> error: syntax

(let name)
;=> error: syntax

(let name ((a 1)))
;=> error: syntax
