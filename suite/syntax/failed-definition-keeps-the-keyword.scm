;; A definition of a keyword that fails leaves the special form as it was.
;; tags: sicp-4.1.7 dialect

(define when (car '()))
;=> error: type

(when #t 1 2)
;=> 2

(define (unless) (if))
;=> [syntax=early] error: syntax

(unless #f 1 2)
;=> error: arity
;=> [syntax=early] 2
