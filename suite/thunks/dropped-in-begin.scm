;; Begin forces its earlier expressions only if sequences are forced.
;; tags: sicp-4.2.2 ex-4.30

(define (same x) x)

(begin (same (display "a")) (same (display "b")) 'end)
;prints "ab"
;prints [order=normal] ""
;prints [sequence=forced] "ab"
;=> end

(begin (same (car '())) 'end)
;=> error: type
;=> [order=normal] end
;=> [sequence=forced] error: type
