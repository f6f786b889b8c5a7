;; Conversion goes one level deep.
;; tags: r5rs-6.3.6

(vector->list '#(1 #(2) (3)))
;=> (1 #(2) (3))

(vector->list '#())
;=> ()

(list->vector '(1 (2) #(3)))
;=> #(1 (2) #(3))

(list->vector '())
;=> #()

(list->vector (cons (+ 1 1) (cons 3 '())))
;=> #(2 3)
