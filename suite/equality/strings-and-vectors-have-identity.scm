;; eqv? tells apart two strings or vectors with the same contents.
;; tags: r5rs-6.1

(define s (string #\a #\b))
(define v (vector 1 2))

(list (eq? s s) (eqv? s s))
;=> (#t #t)

(eqv? s (string #\a #\b))
;=> #f

(list (eq? v v) (eqv? v v))
;=> (#t #t)

(eqv? v (vector 1 2))
;=> #f
