;; Map calls the program's own procedures, not only built-ins.
;; tags: ex-4.14 r5rs-6.4 mistake

(map (lambda (n) n) (quote (1 2)))
;=> (1 2)

((lambda (k) (map (lambda (n) k) (quote (1 2)))) 3)
;=> (3 3)
