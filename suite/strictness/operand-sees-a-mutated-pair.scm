;; A delayed selector reads the pair as it is when the operand is forced.
;; tags: sicp-4.2.2 sicp-3.3.1

(define cell (list 'old))
(define (replace-then-use value) (set-car! cell 'new) value)

(replace-then-use (car cell))
;=> old
;=> [order=normal] new

cell
;=> (new)
