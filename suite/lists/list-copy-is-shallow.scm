;; list-copy makes new pairs for the spine and shares the elements.
;; tags: sicp-3.3.1

(define original (list (list 1) 2))
(define copy (list-copy original))

copy
;=> ((1) 2)

(eq? (car copy) (car original))
;=> #t

(set-car! (cdr copy) 'x)

original
;=> ((1) 2)

(list-copy '())
;=> ()
