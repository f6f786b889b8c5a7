;; Structure that is shared but not circular is printed each time it is met.
;; tags: r5rs-6.6.3 sicp-3.3.1

(define part (list 1 2))
(define cells (vector 0))

(write (list part part))
;prints "((1 2) (1 2))"

(display (cons part part))
;prints "((1 2) 1 2)"

(write (vector cells cells))
;prints "#(#(0) #(0))"
