;; A form that the language leaves out is an error when it is reached, and not before.
;; tags: sicp-4.1.2 dialect

(define-syntax same (syntax-rules () ((_ x) x)))
;=> error: syntax

(let-values (((a b) 1)) a)
;=> error: syntax

(if #t 'fine (let-syntax () 1))
;=> fine

(if #t 'fine (let-values () 1))
;=> fine
