;; An expression given to eval is evaluated in the same order as the rest of the program.
;; tags: sicp-4.2.2 sicp-4.1.5 r5rs-6.5

(define (first a b) a)
(define (run expression) (eval expression user-initial-environment))

(run '(first 1 (car '())))
;=> error: type
;=> [order=normal] 1

(if (run '(first #f 2)) 'yes 'no)
;=> no

(+ 1 (run (first '(first 2 3) 'unused)))
;=> 3
