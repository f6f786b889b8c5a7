;; member finds an item that is equal?, although it is another object.
;; tags: r5rs-6.3.2 mistake

(member (cons 1 2) (cons (cons 1 2) (quote ())))
;=> ((1 . 2))
