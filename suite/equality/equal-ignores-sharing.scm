;; Shared structure equals a copy that shares nothing, until one is changed.
;; tags: r5rs-6.1 sicp-3.3.1

(define part (list 1))
(define shared (list part part))
(define apart (list (list 1) (list 1)))

(equal? shared apart)
;=> #t

(equal? shared '((1) (2)))
;=> #f

(set-car! part 2)

(equal? shared apart)
;=> #f
