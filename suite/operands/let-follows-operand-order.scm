;; The bindings of a let run in operand order, and those of a let* always from first to last.
;; tags: sicp-4.1.2 ex-4.1 ex-4.6 dialect

(define last 0)
(define (ticket) (set! last (+ last 1)) last)

(let ((a (ticket)) (b (ticket))) (list a b))
;=> (1 2)
;=> [operands=right-to-left] (2 1)

(let* ((a (ticket)) (b (ticket))) (list a b))
;=> (3 4)
;=> [order=normal operands=right-to-left] (4 3)
