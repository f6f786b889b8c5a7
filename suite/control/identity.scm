;; identity gives back its very argument.
;; tags: sicp-1.3.1

(define items (list 1))

(eq? (identity items) items)
;=> #t

(identity #f)
;=> #f

((identity +) 1 2)
;=> 3

(map identity '(a (b)))
;=> (a (b))
