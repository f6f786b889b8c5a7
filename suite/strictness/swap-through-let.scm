;; A delayed temporary saves nothing, so the usual swap copies one variable to both.
;; tags: sicp-4.2.2 sicp-3.1.3 mistake

(define left 1)
(define right 2)

(let ((saved left)) (set! left right) (set! right saved) 'swapped)
;=> swapped

left
;=> 2

right
;=> 1
;=> [order=normal] 2
