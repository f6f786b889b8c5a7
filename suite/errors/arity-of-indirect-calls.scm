;; The argument count is checked when a built-in or a derived form makes the call.
;; tags: r5rs-6.4 r5rs-4.2.4

(apply (lambda (a b) a) '(1))
;=> error: arity

(apply car '((1) (2)))
;=> error: arity

(map (lambda (a) a) '(1) '(2))
;=> error: arity

(for-each (lambda () 1) '(1))
;=> error: arity

(cond (1 => (lambda () 2)))
;=> error: arity

(cond (1 => cons))
;=> error: arity

(let go ((a 1) (b 2)) (if (= a 1) (go 0) a))
;=> error: arity
