;; #; hides the next datum, however big.
;; tags: r5rs-2.2 dialect

(list 1 #;2 3)
;=> (1 3)

(list 1 #;(car (missing ")")) 3)
;=> (1 3)

(list 1 #; 'two)
;=> (1)

(list #;#;1 2 3)
;=> (3)

(list #;(1 #;2) 3)
;=> (3)

(cdr '(a . #;b c))
;=> c

(cdr '(a . b #;c))
;=> b

(if #f #;'hidden 'then 'else)
;=> else
