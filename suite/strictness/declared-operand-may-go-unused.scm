;; Only the operand of a declared parameter is delayed; the others are evaluated before the call.
;; tags: sicp-4.2.2 ex-4.31 dialect

(let ((f (lambda (a (b lazy) (c lazy-memo)) a)))
  (f 1 (car '()) (car '())))
;=> error: syntax
;=> [order=declared] 1

(let ((f (lambda (a (b lazy)) 'fine)))
  (f (/ 1 0) 2))
;=> error: syntax
;=> [order=declared] error: division-by-zero

(let ((f (lambda ((a lazy) b) 'fine)))
  (f (display "a") (display "b")))
;prints [order=declared] "b"
;=> error: syntax
;=> [order=declared] fine
