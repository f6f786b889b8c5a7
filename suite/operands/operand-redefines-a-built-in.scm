;; A built-in that one operand replaces is still the old one for operands that ran before it.
;; tags: sicp-4.1.1 ex-4.1 dialect

(define (f) (list (+ 5 3) (begin (set! + -) 'swapped) (* 1 (+ 5 3))))

(f)
;=> (8 swapped 2)
;=> [operands=right-to-left] (2 swapped 8)

(f)
;=> (2 swapped 2)
