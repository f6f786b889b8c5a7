;; Leading definitions are computed from first to last, and each name gets its own value.
;; tags: sicp-4.1.6 ex-4.18 dialect

(define (say x) (display x) x)
(define (f)
  (define a (say 1))
  (define b (say 2))
  (define c (say 3))
  (list a b c))

(f)
;prints "123"
;=> (1 2 3)
