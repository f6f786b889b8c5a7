;; A difference 300 levels down is found.
;; tags: r5rs-6.1

(define a (list 'leaf))
(define b (list 'leaf))
(define bottom b)
(for-each (lambda (c) (set! a (list a)) (set! b (list b)))
          (string->list (make-string 300 #\x)))

(equal? a b)
;=> #t

(set-car! bottom 'other)

(equal? a b)
;=> #f
