;; Under the letrec rule, definitions after the first expression are assigned one at a time.
;; tags: sicp-4.1.6 ex-4.18 dialect

(define (f)
  (define a 1)
  (display a)
  (define b (+ a 1))
  (define c (+ b 1))
  (list a b c))

(f)
;prints "1"
;=> (1 2 3)
