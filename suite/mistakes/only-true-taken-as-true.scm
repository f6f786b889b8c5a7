;; A test need not be #t: any value but #f will do.
;; tags: r5rs-6.3.1 sicp-4.1.3 mistake

(if 7 'true 'false)
;=> true

(if car 'true 'false)
;=> true

(if (lambda () #f) 'true 'false)
;=> true

(cond ('(#f) 'true) (else 'false))
;=> true

(do ((l '(#f #f x) (cdr l))) ((car l) l))
;=> (x)
