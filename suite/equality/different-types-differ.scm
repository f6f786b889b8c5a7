;; Values that other languages confuse are all distinct.
;; tags: r5rs-6.1 r5rs-3.2 mistake

(eq? '() #f)
;=> #f

(equal? 0 #f)
;=> #f

(equal? 1 #t)
;=> #f

(equal? 'a "a")
;=> #f

(equal? #\a "a")
;=> #f

(eqv? #\a 97)
;=> #f

(equal? '(1 2) '#(1 2))
;=> #f

(equal? "" '())
;=> #f
