;; Procedures that are handed themselves recurse with no define or letrec.
;; tags: sicp-4.1.6 ex-4.21

((lambda (power) (power power 2 10))
 (lambda (self base n) (if (= n 0) 1 (* base (self self base (- n 1))))))
;=> 1024

((lambda (take skip) (take take skip '(a b c d e)))
 (lambda (take skip items) (if (null? items) '() (cons (car items) (skip take skip (cdr items)))))
 (lambda (take skip items) (if (null? items) '() (take take skip (cdr items)))))
;=> (a c e)
