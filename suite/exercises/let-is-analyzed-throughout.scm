;; Analysis goes into the bindings and the body of a let before either runs.
;; tags: sicp-4.1.7 ex-4.22

(let ((a 1)) (display "body") (if (= a 1) 'fine (if)))
;prints "body"
;prints [syntax=early] ""
;=> fine
;=> [syntax=early] error: syntax

(let ((a (if #t 'fine (if)))) a)
;=> fine
;=> [syntax=early] error: syntax
