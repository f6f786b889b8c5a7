;; A branch that gives () and a body that ends in #f or 0 are there all the same.
;; tags: r5rs-4.1.5 r5rs-4.1.4 mistake

(if #f 1 '())
;=> ()

((lambda () 1 #f))
;=> #f

((lambda () 1 0))
;=> 0
