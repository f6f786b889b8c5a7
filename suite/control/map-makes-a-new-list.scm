;; The result of map shares no pair with its argument.
;; tags: r5rs-6.4

(define items (list 1 2))
(define same (map (lambda (x) x) items))
(set-car! (cdr same) 'x)

same
;=> (1 x)

items
;=> (1 2)
