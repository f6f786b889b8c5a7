;; In nested templates only the commas that reach the outermost level are evaluated.
;; tags: r5rs-4.2.6

(define x 5)

`(a `(b ,x))
;=> (a `(b ,x))

`(a `(b ,(c ,x)))
;=> (a `(b ,(c 5)))

`(a `(b ,,x))
;=> (a `(b ,5))

`(a `(b ,',x))
;=> (a `(b ,'5))

`(`(,x) ,x)
;=> (`(,x) 5)

```(,,x ,,,x)
;=> ``(,,x ,,5)

`(a ,`(b ,x))
;=> (a (b 5))
