;; The receiver of a => clause is an operator: forced when its test holds, untouched otherwise.
;; tags: sicp-4.2.2 r5rs-4.2.1 ex-4.5

(define (send value receiver) (cond (value => receiver) (else 'nothing)))

(send '(1 2) car)
;=> 1

(send 3 (lambda (n) (+ n 1)))
;=> 4

(send #f (car '()))
;=> error: type
;=> [order=normal] nothing
