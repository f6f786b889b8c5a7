;; Define-values defines one global name for each value, and a rest name for what is left.
;; tags: r7rs-5.3.3

(define-values (whole part) (values (quotient 17 5) (remainder 17 5)))
(define-values (head . tail) (values 'a 'b 'c))

(list whole part head tail)
;=> (3 2 a (b c))
