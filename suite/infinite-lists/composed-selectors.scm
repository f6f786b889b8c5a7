;; Cadr and its relatives force just the pairs on their path.
;; tags: sicp-4.2.3 r5rs-6.3.2

(cadr (cons (/ 1 0) (cons 2 (/ 1 0))))
;=> error: division-by-zero
;=> [pairs=lazy] 2

(caar (cons (cons 1 (/ 1 0)) (/ 1 0)))
;=> error: division-by-zero
;=> [pairs=lazy] 1

(cdadr (cons (/ 1 0) (cons (cons (/ 1 0) 3) (/ 1 0))))
;=> error: division-by-zero
;=> [pairs=lazy] 3

(caddr (cons 1 (cons 2 '())))
;=> error: type
