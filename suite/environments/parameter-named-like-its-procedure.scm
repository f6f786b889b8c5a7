;; A parameter or an inner definition may hide the name of the procedure itself.
;; tags: sicp-1.1.8 r5rs-3.1

(define (echo echo) echo)
(define (outer) (define (outer) 'inner) (outer))

(echo 4)
;=> 4

((echo echo) 5)
;=> 5

(outer)
;=> inner
