;; Another dialect's form fails only when it is reached, whatever is inside it.
;; tags: sicp-4.1.7 dialect

(if #t 'fine (guard (e ()) 1))
;=> fine

(if #t 'fine (for/list () 1))
;=> fine

(if #t 'fine (for*/list () 1))
;=> fine

(match 1 (() 2))
;=> error: unbound-variable
;=> [order=applicative operands=right-to-left syntax=late] error: syntax

(if #t 'fine (nobody-has-this ()))
;=> fine
;=> [syntax=early] error: syntax

(let () (define (match x) x) (if #t 'fine (match ())))
;=> fine
;=> [syntax=early] error: syntax

(define (match x) x)

(if #t 'fine (match ()))
;=> fine
;=> [syntax=early] error: syntax
