;; list-ref walks only as far as its index.
;; tags: r5rs-6.3.2 sicp-2.2.1

(list-ref '(a b c) 0)
;=> a

(list-ref '(a b c) 2)
;=> c

(list-ref '(a (b c) d) 1)
;=> (b c)

(list-ref '(a b . c) 1)
;=> b
