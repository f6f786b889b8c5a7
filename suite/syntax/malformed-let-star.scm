;; A bad binding late in a let* is found before the first one runs.
;; tags: sicp-4.1.7 r5rs-4.2.2 ex-4.7 dialect

(if #t 'fine (let* ((a 1) (b 2 3)) a))
;=> fine
;=> [syntax=early] error: syntax

(let* ((a (display "never")) (b 2 3)) a)
;=> error: syntax

(let* ((a 1)))
;=> error: syntax

(let* name ((a 1)) a)
;=> error: syntax
