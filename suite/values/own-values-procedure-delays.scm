;; A procedure that the program names values is an ordinary one, whose operands normal order delays.
;; tags: r5rs-5.2.1 sicp-4.2.2

(define (values a b) (list 'mine a))

(values 1 (begin (display "b") 2))
;prints "b"
;prints [order=normal] ""
;=> (mine 1)
