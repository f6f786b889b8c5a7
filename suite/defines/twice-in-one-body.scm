;; A second definition of a name assigns the same variable.
;; tags: sicp-4.1.6 dialect

(define (f)
  (define x 1)
  (define (peek) x)
  (display (peek))
  (define x (+ x 10))
  (list x (peek)))

(f)
;prints "1"
;=> (11 11)
