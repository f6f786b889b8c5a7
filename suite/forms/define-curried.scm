;; A nested header defines a procedure that returns a procedure.
;; tags: sicp-1.3.4 dialect

(define ((scale k) n) (* k n))
(define (((triple a) b) c) (list a b c))
(define ((both . xs) . ys) (list xs ys))

((scale 3) 4)
;=> 12

(((triple 1) 2) 3)
;=> (1 2 3)

((both 1 2) 3)
;=> ((1 2) (3))

(let () (define ((minus a) b) (- a b)) ((minus 5) 1))
;=> 4
