;; An else or an arrow that starts a form is in the wrong place.
;; tags: sicp-4.1.2 dialect

(else 1)
;=> error: syntax

(=> car)
;=> error: syntax
