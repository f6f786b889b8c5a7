;; Each evaluation of a template makes new pairs, and copies a list spliced into its middle.
;; tags: r5rs-4.2.6

(define l (list 1 2))
(define (wrap x) `(,x ,@l end))
(define first (wrap 'a))
(define second (wrap 'b))
(set-car! (cdr first) 'changed)

first
;=> (a changed 2 end)

second
;=> (b 1 2 end)

l
;=> (1 2)

(eq? l (car `(,l)))
;=> #t
