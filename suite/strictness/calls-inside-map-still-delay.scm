;; A procedure called by a built-in delays the operands of its own calls.
;; tags: sicp-4.2.2 r5rs-6.4

(define (if-zero n then otherwise) (if (= n 0) then otherwise))

(map (lambda (n) (if-zero n 'none (/ 6 n))) '(2 3))
;=> (3 2)

(map (lambda (n) (if-zero n 'none (/ 6 n))) '(2 0 3))
;=> error: division-by-zero
;=> [order=normal] (3 none 2)
