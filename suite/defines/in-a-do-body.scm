;; Each turn of a do loop has a frame of its own for definitions.
;; tags: sicp-4.1.6 r5rs-4.2.4 dialect

(define x 'outer)

(do ((i 0 (+ i 1))) ((= i 3) 'end) (define x (* i i)) (display x))
;prints "014"
;=> end

x
;=> outer

(do ((i 0 (+ i 1))) ((= i 1) x) (define x 'inner))
;=> outer
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
