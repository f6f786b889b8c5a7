;; The values of a let are operands: they run in operand order, or as they are needed.
;; tags: r5rs-4.2.2 ex-4.6 dialect

(let ((a (begin (display "a") 1)) (b (begin (display "b") 2))) (display "-") (if b a 0))
;prints "ab-"
;prints [operands=right-to-left] "ba-"
;prints [order=normal] "-ba"
;=> 1

(let* ((a (begin (display "a") 1)) (b (begin (display "b") 2))) (display "-") (if b a 0))
;prints "ab-"
;prints [order=normal] "-ba"
;=> 1

(let name ((a (begin (display "a") 1)) (b (begin (display "b") 2))) (display "-") b)
;prints "ab-"
;prints [operands=right-to-left] "ba-"
;prints [order=normal] "-b"
;=> 2
