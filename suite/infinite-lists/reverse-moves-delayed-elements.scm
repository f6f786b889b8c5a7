;; Reverse, last-pair and list-copy need the spine but leave the elements delayed.
;; tags: sicp-4.2.3 r5rs-6.3.2

(define (bad-then n) (cons (/ 1 0) (cons n '())))

(car (reverse (bad-then 2)))
;=> error: division-by-zero
;=> [pairs=lazy] 2

(last-pair (bad-then 3))
;=> error: division-by-zero
;=> [pairs=lazy] (3)

(cdr (list-copy (bad-then 4)))
;=> error: division-by-zero
;=> [pairs=lazy] (4)

(car (reverse (cons 1 (/ 1 0))))
;=> error: division-by-zero
