;; A macro of another kind than syntax-rules is an error when it is reached, and not before.
;; tags: sicp-4.1.2 dialect

(define-macro (same x) x)
;=> error: syntax

(define-syntax same (lambda (form) (cadr form)))
;=> error: syntax

(if #t 'fine (let-syntax ((same (lambda (form) form))) 1))
;=> fine
