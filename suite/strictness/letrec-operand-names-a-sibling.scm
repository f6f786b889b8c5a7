;; A delayed operand in a letrec is read after all the variables are assigned.
;; tags: sicp-4.2.2 r5rs-4.2.2 ex-4.20 dialect

(define (same x) x)

(letrec ((a (same b)) (b 4)) a)
;=> error: unassigned-variable
;=> [order=normal] 4

(letrec* ((a (same b)) (b 4)) a)
;=> error: unassigned-variable
;=> [order=normal] 4

(letrec ((a (+ 1 (same b))) (b 4)) a)
;=> error: unassigned-variable
