;; A thunk whose value is #f or the empty list still counts as evaluated.
;; tags: sicp-4.2.2 mistake

(define (look-twice x) (list x x))

(look-twice (begin (display "f") #f))
;prints "f"
;prints [memo=off] "ff"
;=> (#f #f)

(look-twice (begin (display "e") '()))
;prints "e"
;prints [memo=off] "ee"
;=> (() ())
