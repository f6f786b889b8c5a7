;; No expression of a let-values sees the names that its other clauses bind.
;; tags: r7rs-4.2.2

(define a 'outer-a)
(define b 'outer-b)

(let-values (((a c) (values b 1)) ((b d) (values a 2))) (list a b c d))
;=> (outer-b outer-a 1 2)
