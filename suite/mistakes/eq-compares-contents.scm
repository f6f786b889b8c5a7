;; Separately made pairs are not eq?, although they hold the same things.
;; tags: r5rs-6.1 sicp-3.3.1 mistake

(define p (cons 1 2))

(eq? p (cons 1 2))
;=> #f

(eq? p p)
;=> #t
