;; Temporaries from different steps of a recursive macro are different variables, even in one let.
;; tags: r5rs-4.3

(define-syntax gather
  (syntax-rules ()
    ((_ () (name value) ...) (let ((name value) ...) (list name ...)))
    ((_ (e more ...) done ...) (gather (more ...) done ... (t e)))))

(gather (1 2 3))
;=> (1 2 3)
