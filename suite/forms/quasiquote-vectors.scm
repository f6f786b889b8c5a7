;; Unquoting and splicing work inside vectors too.
;; tags: r5rs-4.2.6

(define x 5)

`#()
;=> #()

`#(x ,x)
;=> #(x 5)

`#(a ,@(list x x) z)
;=> #(a 5 5 z)

`(a #(b (,x) #(,x)))
;=> (a #(b (5) #(5)))

`(a . #(,x))
;=> (a . #(5))
