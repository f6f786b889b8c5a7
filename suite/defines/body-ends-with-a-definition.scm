;; A body that ends with a definition returns its ok under every rule.
;; tags: sicp-4.1.6 dialect

(define (one) (define a (display "a")))
(define (two) (define a 1) (define b 2))

(one)
;prints "a"
;=> ok

(two)
;=> ok
