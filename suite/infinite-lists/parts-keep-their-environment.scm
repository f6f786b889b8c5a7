;; A delayed part reads the variables of the place where cons was called, when it is forced.
;; tags: sicp-4.2.3

(define n 'global)
(define (build n) (define p (cons n n)) (display (car p)) (set! n 'changed) p)

(cdr (build 'first))
;prints "first"
;=> first
;=> [pairs=lazy] changed

(car (build 'second))
;prints "second"
;=> second
;=> [pairs=lazy memo=off] changed
