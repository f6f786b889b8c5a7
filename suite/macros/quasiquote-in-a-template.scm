;; A quasiquote in a template takes pattern variables in its quoted, unquoted and spliced parts.
;; tags: r5rs-4.3.2 r5rs-4.2.6

(define-syntax describe (syntax-rules () ((_ e more ...) (let ((t e)) `(t e is ,t ,@more ...)))))

(let ((t '(a b))) (describe (+ 1 2) t (list 4)))
;=> (t (+ 1 2) is 3 a b 4)
