;; set! stores the very object that it is given, not a copy.
;; tags: r5rs-4.1.6 sicp-3.3.1 mistake

(define original (cons 1 (quote ())))
(define alias 0)
(set! alias original)

(eq? alias original)
;=> #t
