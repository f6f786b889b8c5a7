;; Cons and cdr share structure and copy nothing, and a cdr need not be a list.
;; tags: sicp-3.3.1 r5rs-6.3.2 mistake

(define tail (cons 2 (quote ())))

(eq? (cdr (cons 1 tail)) tail)
;=> #t

(cdr (cons 1 2))
;=> 2
