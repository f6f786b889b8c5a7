;; Set-car! and set-cdr! overwrite a part without ever evaluating it.
;; tags: sicp-4.2.3 sicp-3.3.1

(define p (cons (begin (display "a") 1) (begin (display "d") 2)))
;prints "ad"
;prints [operands=right-to-left] "da"
;prints [pairs=lazy] ""

(begin (set-car! p 'new) p)
;prints [pairs=lazy] "d"
;=> (new . 2)

(define q (cons 1 (begin (display "d") 2)))
;prints "d"
;prints [pairs=lazy] ""

(begin (set-cdr! q '()) q)
;=> (1)
