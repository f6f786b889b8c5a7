;; Analysis settles which parts of a template are unquoted, before unquote becomes a variable.
;; tags: sicp-4.1.7 dialect

(define (template) `(1 ,(+ 1 1)))
(define unquote 0)

(template)
;=> (1 (unquote (+ 1 1)))
;=> [syntax=early] (1 2)
