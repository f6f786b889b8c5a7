;; quoted lists are lazy lists
;; for: normal
;; untouched: error
;; wrong: a quoted list is not a lazy list all through

;; For an evaluator that starts with a lazy `cons` of its own.
(car (cons (car '(1 2)) (no-such-procedure)))
;=> 1
(car (cdr '(a b)))
;=> b
(car (car (cdr '(a (b c)))))
;=> b
