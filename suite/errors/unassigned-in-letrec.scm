;; Reading a letrec variable before it has a value is an error, whatever is outside.
;; tags: r5rs-4.2.2 ex-4.20 dialect

(define b 'outer)

(letrec ((a a)) a)
;=> error: unassigned-variable

(letrec ((a b) (b 1)) a)
;=> error: unassigned-variable

(letrec ((a (if b 1 2)) (b 1)) a)
;=> error: unassigned-variable

(letrec ((a (b)) (b (lambda () 1))) a)
;=> error: unassigned-variable

(letrec* ((a (list b)) (b 1)) a)
;=> error: unassigned-variable

(letrec* ((get (lambda () (let () b))) (a (get)) (b 1)) a)
;=> error: unassigned-variable
