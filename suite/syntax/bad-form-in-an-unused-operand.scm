;; Only normal order without analysis gets past a malformed operand that nothing needs.
;; tags: sicp-4.1.7 sicp-4.2.2

(define (first a b) a)

(first 1 (if))
;=> error: syntax
;=> [order=normal] 1

(let ((unused (lambda))) 2)
;=> error: syntax
;=> [order=normal] 2

(first (if) 1)
;=> error: syntax
