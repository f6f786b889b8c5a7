;; Normal order runs let bindings when the body asks for them, not where they are written.
;; tags: sicp-4.2.2 r5rs-4.2.2 dialect

(define (say x) (display x) x)

(let ((a (say 1)) (b (say 2)) (c (say 3)))
  (display "|")
  (if (< b c) a 0))
;prints "123|"
;prints [operands=right-to-left] "321|"
;prints [order=normal] "|231"
;prints [order=normal operands=right-to-left] "|321"
;=> 1

(let ((a (say 1)) (b (say 2))) b)
;prints "12"
;prints [operands=right-to-left] "21"
;prints [order=normal] "2"
;=> 2
