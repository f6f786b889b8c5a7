;; Each let* value sees the bindings before it, and a name may be bound again.
;; tags: r5rs-4.2.2 ex-4.7

(define b 100)

(let* () 1)
;=> 1

(let* ((a 2)) a)
;=> 2

(let* ((a 2) (b (* a 3)) (c (+ a b))) (list a b c))
;=> (2 6 8)

(let* ((a b) (b 1)) (list a b))
;=> (100 1)

(let* ((b (+ b 1)) (b (* b 2))) b)
;=> 202
