;; A call that has worked on numbers still checks its operands the next time.
;; tags: r5rs-6.2.5 sicp-4.1.4

(define (next n) (+ n 1))
(define (small? n) (if (< n 2) 'yes 'no))
(define (gap a b) (- a b))

(list (next 1) (small? 1) (gap 3 1))
;=> (2 yes 2)

(next 'one)
;=> error: type

(small? "1")
;=> error: type

(gap 3 '())
;=> error: type

(gap #f 1)
;=> error: type

(next next)
;=> error: type
