;; A long call that mixes constants, variables and calls keeps both its order and its positions.
;; tags: sicp-4.1.1 ex-4.1

(define (say x) (display x) x)
(define v 'v)

(list 'a (say 1) v (say 2) "s" (+ 1 2) (say 4) v (say 5))
;prints "1245"
;prints [operands=right-to-left] "5421"
;=> (a 1 v 2 "s" 3 4 v 5)

((lambda (a b c d e f) (list f e d c b a)) 1 (+ 1 1) v (say 4) 5 (* 2 3))
;prints "4"
;=> (6 5 4 v 2 1)
