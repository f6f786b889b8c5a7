;; A continuation satisfies procedure? and can be handed to built-ins that call procedures.
;; tags: r5rs-6.4

(call-with-current-continuation procedure?)
;=> #t

(call-with-current-continuation (lambda (k) (apply k '((a b))) 'missed))
;=> (a b)

(call-with-current-continuation (lambda (k) (for-each k '(x y)) 'missed))
;=> x
