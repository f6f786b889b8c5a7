;; Definitions and assignments return the symbol ok, globally and locally.
;; tags: sicp-4.1.1 dialect

(define x 1)
;=> ok

(define (f) x)
;=> ok

(set! x 2)
;=> ok

((lambda (y) (set! y 3)) 0)
;=> ok

((lambda () (define z 4)))
;=> ok

(eq? (set! x 5) 'ok)
;=> #t
