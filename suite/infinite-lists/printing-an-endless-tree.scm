;; A list that is endlessly deep can still be printed.
;; tags: sicp-4.2.3 ex-4.34
;; steps: 3000

(define (nest) (cons (nest) '()))

(nest)
;=> error: limit
;=> [pairs=lazy] _

(pair? (car (car (car (nest)))))
;=> error: limit
;=> [pairs=lazy] #t
