;; A begin evaluates left to right and gives its last value.
;; tags: r5rs-4.2.3 sicp-4.1.1

(define n 1)

(begin 7)
;=> 7

(begin 1 #f 3)
;=> 3

(begin (set! n (+ n 1)) (set! n (* n 10)) n)
;=> 20

(begin (display 1) (begin (display 2) (begin (display 3))) (display 4) 'end)
;prints "1234"
;=> end

(+ 1 (begin 10 20))
;=> 21
