;; A built-in, a list and a symbol are true to if, cond and do; a quoted #f is still false.
;; tags: r5rs-6.3.1 mistake

(if car 1 2)
;=> 1

(cond ('(#f) 1) (else 2))
;=> 1

(do ((l '(#f #f x) (cdr l))) ((car l) l))
;=> (x)

(if '#f 1 2)
;=> 2
