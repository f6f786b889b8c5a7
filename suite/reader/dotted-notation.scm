;; A dot gives the last cdr, and a list after a dot continues the list.
;; tags: r5rs-6.3.2 sicp-2.2.1

(cdr '(a . b))
;=> b

(cddr '(a b . c))
;=> c

(length '(a . (b . (c . ()))))
;=> 3

(equal? '(a . (b c)) (list 'a 'b 'c))
;=> #t

(+ . (1 2))
;=> 3

(length '(1 .5))
;=> 2

(cdr '(1 . 5))
;=> 5
