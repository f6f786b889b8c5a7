;; Square brackets make lists just as parentheses do.
;; tags: r5rs-7.1.2 dialect

[+ 1 2]
;=> 3

(let ([a 1] [b 2]) (+ a b))
;=> 3

(cond [#f 1] [else 2])
;=> 2

(equal? '[a [b . c] []] '(a (b . c) ()))
;=> #t

(length '(a[b]c))
;=> 3

(map char->integer '[#\[ #\]])
;=> (91 93)
