;; Procedures made in one call share its variables; those of another call do not.
;; tags: sicp-3.1.1 sicp-3.2.3

(define (make-cell content)
  (list (lambda () content) (lambda (new) (set! content new))))
(define a (make-cell 1))
(define b (make-cell 2))
(define (get cell) ((car cell)))
(define (put! cell v) ((car (cdr cell)) v))

(get a)
;=> 1

(begin (put! a 10) (get a))
;=> 10

(get b)
;=> 2

(begin (put! b 20) (list (get a) (get b)))
;=> (10 20)
