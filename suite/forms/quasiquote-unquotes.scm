;; A template is literal except where a comma marks an expression.
;; tags: r5rs-4.2.6

(define x 5)

`x
;=> x

`()
;=> ()

`,x
;=> 5

`(x ,x (+ x 1) ,(+ x 1))
;=> (x 5 (+ x 1) 6)

`(a (b (c ,x)) ,(list x))
;=> (a (b (c 5)) (5))

`(a ',x)
;=> (a (quote 5))

(quasiquote (1 (unquote x)))
;=> (1 5)

((lambda (x) `(,x ,((lambda (y) (* y y)) x))) 3)
;=> (3 9)
