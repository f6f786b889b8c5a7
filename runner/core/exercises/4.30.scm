;; each expression of a sequence forced
;; for: normal
;; untouched: 0
;; wrong: a sequence does not force its expressions as it should

(define n 0)
(define (mention x) x 7)
(begin (mention (set! n 1)) n)
;=> 1
(mention 1)
;=> 7

;; wrong: a sequence forces its last expression too, so no procedure can give back a delayed operand
(define n 0)
(define (same x) x)
(define kept (same (set! n 1)))
n
;=> 0
