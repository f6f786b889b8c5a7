;; An error in a procedure called by a built-in stops that built-in, which works again afterwards.
;; tags: r5rs-6.4

(define (show n) (if (= n 0) (error "zero") (begin (display n) n)))

(for-each show '(1 2 0 3))
;prints "12"
;=> error: user

(for-each (lambda (row) (for-each show row)) '((1) (2 0) (3)))
;prints "12"
;=> error: user

(map show '(0))
;=> error: user

(map show '(4))
;prints "4"
;=> (4)
