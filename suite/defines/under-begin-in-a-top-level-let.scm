;; A definition inside begin, in the body of a let outside any procedure, leaves the global of that name alone.
;; tags: sicp-4.1.6 r5rs-5.2.2 mistake

(define size 1)

(let ((other 2)) (begin (define size 3)) size)
;=> 3

size
;=> 1

(let ((size 4)) (begin (define size 5)) size)
;=> 5

size
;=> 1
