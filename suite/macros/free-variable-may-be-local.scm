;; A local macro reaches the right call's variable, even from under another binding of its name.
;; tags: r5rs-4.3 r5rs-4.3.1

(define (make-getter secret)
  (let-syntax ((peek (syntax-rules () ((_) secret))))
    (lambda (secret) (list (peek) secret))))
(define a (make-getter 1))
(define b (make-getter 2))

(list (a 'x) (b 'y))
;=> ((1 x) (2 y))
