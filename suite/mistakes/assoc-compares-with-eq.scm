;; assoc finds a key that is equal?, although it is another object.
;; tags: r5rs-6.3.2 mistake

(assoc (cons 1 2) (cons (cons (cons 1 2) 3) (quote ())))
;=> ((1 . 2) . 3)
