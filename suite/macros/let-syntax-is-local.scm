;; A let-syntax binds its keyword for its body alone.
;; tags: r5rs-4.3.1

(define (tag x) 'procedure)

(list (let-syntax ((tag (syntax-rules () ((_ x) 'macro)))) (tag 1)) (tag 1))
;=> (macro procedure)
