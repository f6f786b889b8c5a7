;; for-each calls its procedure once for each element, first to last, even after a #f.
;; tags: r5rs-6.4 ex-2.23

(define seen '())
(for-each (lambda (x) (set! seen (append seen (list x))) #f) '(a b c))

seen
;=> (a b c)

(for-each display '(1 2 3))
;prints "123"

(for-each display '())
;prints ""

(for-each (lambda (a b) (display (- a b))) '(5 9) '(1 2))
;prints "47"
