;; set-car! changes the pair itself, so cdr must not have copied it.
;; tags: r5rs-6.3.2 sicp-3.3.1 mistake

(define whole (list 'a 'b 'c))
(define tail (cdr whole))
(define holder (list whole))
(set-car! tail 'x)

whole
;=> (a x c)

holder
;=> ((a x c))

(set-car! whole '(y))

whole
;=> ((y) x c)

tail
;=> (x c)
