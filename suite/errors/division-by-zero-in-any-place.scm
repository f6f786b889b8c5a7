;; Division by zero fails at the bottom of a recursion, in a key, a template and a callback.
;; tags: r5rs-6.2.5

(define (sink n) (if (= n 0) (/ 1 n) (+ 1 (sink (- n 1)))))

(sink 5)
;=> error: division-by-zero

(case (remainder 1 0) (else 1))
;=> error: division-by-zero

`(a (b ,(quotient 1 0)))
;=> error: division-by-zero

(map / '(1 2) '(1 0))
;=> error: division-by-zero

(apply modulo '(1 0))
;=> error: division-by-zero

(cond (0 => /))
;=> error: division-by-zero
