;; Eval neither rewrites a let or a cond in place, nor remembers what the list used to say.
;; tags: sicp-4.1.5 r5rs-6.5 mistake

(define code (list 'let (list (list 'a (list '+ 1 2))) (list 'cond (list #f 0) (list 'else 'a))))

(eval code user-initial-environment)
;=> 3

code
;=> (let ((a (+ 1 2))) (cond (#f 0) (else a)))

(set-car! (cadr (caadr code)) '*)

(eval code user-initial-environment)
;=> 2
