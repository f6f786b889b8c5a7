;; Forcing the outer end of a chain of thunks memoizes the inner ones too.
;; tags: sicp-4.2.2 ex-4.29

(define (same x) x)

(define inner (same (begin (display "x") 1)))
;prints "x"
;prints [order=normal] ""

(define outer (same (same inner)))

outer
;prints [order=normal] "x"
;=> 1

inner
;prints [memo=off] "x"
;=> 1

outer
;prints [memo=off] "x"
;=> 1
