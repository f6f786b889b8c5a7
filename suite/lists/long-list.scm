;; The list procedures reach the far end of a list of a thousand elements.
;; tags: r5rs-6.3.2

(define v (make-vector 1000 'filler))
(vector-set! v 999 'end)

(length (vector->list v))
;=> 1000

(list-ref (vector->list v) 999)
;=> end

(car (reverse (vector->list v)))
;=> end

(memq 'end (vector->list v))
;=> (end)

(list-tail (append (vector->list v) '(more)) 999)
;=> (end more)
