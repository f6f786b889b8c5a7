;; Local names are gone once their scope is left.
;; tags: sicp-3.2.1 r5rs-3.1

(define (f parameter) (define inner 1) (+ parameter inner))

(list (f 1) (let walk ((a 1)) a) (letrec ((r 1)) r) (do ((i 0 (+ i 1))) ((= i 1) i)))
;=> (2 1 1 1)

parameter
;=> error: unbound-variable

inner
;=> error: unbound-variable

walk
;=> error: unbound-variable

r
;=> error: unbound-variable

i
;=> error: unbound-variable
