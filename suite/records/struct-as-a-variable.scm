;; A program that defines struct has its own procedure, even in a form before the definition.
;; tags: r5rs-5.2.1 dialect

(define (early) (struct list (list)))
(define (struct make parts) (make 'mine parts))
(early)
;=> (mine ())
