;; Internal definitions get places of their own beside a rest list of any length.
;; tags: sicp-4.1.6 r5rs-4.1.4

(define (f a . more)
  (define b 'b)
  (define (g) (list a more b))
  (g))

(f 1)
;=> (1 () b)

(f 1 2 3 4)
;=> (1 (2 3 4) b)
