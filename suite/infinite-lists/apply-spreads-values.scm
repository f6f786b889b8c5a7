;; Apply forces the spine and the elements of its list, but not what is inside them.
;; tags: sicp-4.2.3 r5rs-6.4

(apply + 1 (cons (+ 1 1) (cons 3 '())))
;=> 6

(apply (lambda (a b) a) (cons 1 (cons (/ 1 0) '())))
;=> error: division-by-zero

(apply car (cons (cons 1 (/ 1 0)) '()))
;=> error: division-by-zero
;=> [pairs=lazy] 1

(apply + (cons 1 (+ 1 1)))
;=> error: type
