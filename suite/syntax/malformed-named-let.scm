;; A named let needs bindings and a body after its name.
;; tags: sicp-4.1.7 r5rs-4.2.4 ex-4.8 dialect

(if #t 'fine (let loop ((i 0))))
;=> fine
;=> [syntax=early] error: syntax

(let loop ((i 0)))
;=> error: syntax

(let loop)
;=> error: syntax

(let loop (i 0) i)
;=> error: syntax

(let loop ((i (display "never")) (i 1)) i)
;=> error: syntax
