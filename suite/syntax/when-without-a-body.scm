;; When and unless need a test and a body, even if the body would be skipped.
;; tags: sicp-4.1.7 ex-4.26 dialect

(begin (when #f (unless)) (unless #t (when)) 'fine)
;=> fine
;=> [syntax=early] error: syntax

(when #f)
;=> error: syntax

(unless #t)
;=> error: syntax

(when)
;=> error: syntax
