;; A procedure analyzed while a name was a keyword keeps the special form.
;; tags: sicp-4.1.7 ex-4.26

(define (f) (unless #f 'second 'third))

(f)
;=> third

(define (unless test usual instead) (if test instead usual))

(f)
;=> second
;=> [syntax=early] third

(unless #f 'second 'third)
;=> second
