;; List, vector, templates and rest lists evaluate their elements even when cons does not.
;; tags: sicp-4.2.3

(car (list 1 (/ 1 0)))
;=> error: division-by-zero

(vector-ref (vector 1 (/ 1 0)) 0)
;=> error: division-by-zero

(car `(1 ,(/ 1 0)))
;=> error: division-by-zero

((lambda all (car all)) 1 (/ 1 0))
;=> error: division-by-zero

(car (car (list (cons 1 (/ 1 0)))))
;=> error: division-by-zero
;=> [pairs=lazy] 1
