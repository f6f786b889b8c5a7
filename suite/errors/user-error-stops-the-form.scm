;; A call of error abandons everything that was waiting for it.
;; tags: sicp-4.1.1 sicp-1.3.3

(define (checked n) (if (< n 0) (error "negative:" n) n))

(checked 1)
;=> 1

(+ 1 (checked -1))
;=> error: user

(begin (display "before") (checked -1) (display "after"))
;prints "before"
;=> error: user

(or (checked -1) 'rescued)
;=> error: user

(if (checked -1) (display "yes") (display "no"))
;=> error: user

(checked 2)
;=> 2
