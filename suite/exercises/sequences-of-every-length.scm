;; An analyzed body of one to four expressions runs each once, in order, at every call.
;; tags: sicp-4.1.7 ex-4.23

(define (one) 1)
(define (two) (display "a") 2)
(define (three) (display "a") (display "b") 3)
(define (four) (display "a") (display "b") (display "c") 4)

(begin (one) (two) (three) (four))
;prints "aababc"
;=> 4

(begin (four) (three) (two) (one))
;prints "abcaba"
;=> 1
