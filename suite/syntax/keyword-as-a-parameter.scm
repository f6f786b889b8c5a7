;; A parameter named like a keyword is a variable in its scope, and only there.
;; tags: sicp-4.1.7 r5rs-4.1.4

((lambda (if) (if 1 2 3 4)) list)
;=> (1 2 3 4)

((lambda (quote) ((lambda () (quote 5)))) -)
;=> -5

((lambda lambda lambda) 1 2)
;=> (1 2)

(list ((lambda (and) (and)) list) (and))
;=> (() #t)
