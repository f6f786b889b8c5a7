;; Only the operand named in the chosen case clause is evaluated in normal order.
;; tags: sicp-4.2.1 r5rs-4.2.1

(define (pick key a b c) (case key ((a) a) ((b) b) (else c)))

(pick 'a 1 (car '()) 3)
;=> error: type
;=> [order=normal] 1

(pick 'z (/ 1 0) 2 3)
;=> error: division-by-zero
;=> [order=normal] 3

(pick 'b 1 (car '()) 3)
;=> error: type
