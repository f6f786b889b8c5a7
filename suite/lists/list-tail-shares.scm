;; list-tail gives the very pairs of its argument, up to and including the end.
;; tags: r5rs-6.3.2

(define items (list 'a 'b 'c))

(eq? (list-tail items 0) items)
;=> #t

(eq? (list-tail items 2) (cddr items))
;=> #t

(list-tail items 3)
;=> ()

(list-tail '() 0)
;=> ()

(list-tail '(a b . c) 2)
;=> c
