;; Names that a host language would read as numbers or constants are ordinary names.
;; tags: r5rs-2.1 r5rs-7.1.1 mistake

(define inf 1)
(define nan 2)
(define e1 3)

(list inf nan e1)
;=> (1 2 3)

(let ((infinity 4) (null 5) (undefined 6)) (list infinity null undefined))
;=> (4 5 6)

(map symbol? '(+ - ... -5 +5))
;=> (#t #t #t #f #f)

(- 5 -3)
;=> 8
