;; A conditional that is a procedure can be mapped, but delays only when called directly.
;; tags: sicp-4.2.1 ex-4.26

(define (unless test usual instead) (if test instead usual))

(map unless '(#f #t) '(a b) '(x y))
;=> (a y)

((car (list unless)) #t (/ 1 0) 'spared)
;=> error: division-by-zero
;=> [order=normal] spared

(apply unless (list #t (/ 1 0) 'spared))
;=> error: division-by-zero
