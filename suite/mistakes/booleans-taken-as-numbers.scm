;; Booleans are not the numbers 0 and 1.
;; tags: r5rs-3.2 r5rs-6.1 mistake

(eq? #f 0)
;=> #f

(equal? '(#t) '(1))
;=> #f

(number? #t)
;=> #f

(case 0 ((#f) 'boolean) ((0) 'number))
;=> number

(+ #t 1)
;=> error: type
