;; A case runs the whole body of one clause and does not fall through.
;; tags: r5rs-4.2.1

(case 1 ((1) (display "a") (display "b") 'one) ((2) (display "c") 'two) (else (display "d")))
;prints "ab"
;=> one

(case 9 ((1) (display "a")) (else (display "b") (display "c") 'other))
;prints "bc"
;=> other

(case 2 ((2) #f) (else 'fell-through))
;=> #f

(case (case 1 ((1) 'x) (else 'y)) ((y) 1) ((x) 2))
;=> 2
