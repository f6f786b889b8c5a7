;; quoted lists are lazy lists
;; for: normal
;; trial: (begin '(1 2) 7)
;; control: (begin 'a (lambda () 1) 7) (begin (cons 1 2) 7)
;; blames: dotted-pairs
;; tags: free-syntax
;; wrong: a quoted list is not a lazy list

;; For an evaluator that starts with a lazy `cons` of its own.
(car (cons (car '(1 2)) (no-such-procedure)))
;=> 1
;; wrong: `car` and `cdr` of a quoted list do not give back all that was written
(car (cdr '(a b)))
;=> b
(car (car (cdr '(a (b c)))))
;=> b
;; wrong: a quoted pair whose `cdr` is no list goes wrong
(cdr '(a . b))
;=> b
(cdr '(1 . 7))
;=> 7
