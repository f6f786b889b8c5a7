;; A selector fails on anything but a pair, at any step of its path.
;; tags: r5rs-6.3.2 mistake

(car '())
;=> error: type

(cdr '())
;=> error: type

(car "text")
;=> error: type

(cdr '#(1 2))
;=> error: type

(cadr '(1))
;=> error: type

(caar '(1 2))
;=> error: type

(cadddr '(1 2 3))
;=> error: type
