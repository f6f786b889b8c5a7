;; An analyzed body of one to four expressions runs each once, in order, at every call.
;; tags: sicp-4.1.7 ex-4.23

(define (say x) (display x) x)
(define (one) (say 1))
(define (two) (display "a") (say 2))
(define (three) (display "a") (display "b") (say 3))
(define (four) (display "a") (display "b") (display "c") (say 4))

(begin (one) (two) (three) (four))
;prints "1a2ab3abc4"
;=> 4

(begin (four) (three) (two) (one))
;prints "abc4ab3a21"
;=> 1
