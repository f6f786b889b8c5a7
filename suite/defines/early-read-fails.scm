;; An error in a definition that is computed early stops the one that asked for it.
;; tags: sicp-4.1.6 ex-4.19 dialect

(define late 1)
(define (f)
  (define early (+ late 1))
  (display "between")
  (define late (/ 1 0))
  early)

(f)
;prints "between"
;prints [defines=scan-out|letrec|simultaneous] ""
;=> error: division-by-zero
;=> [defines=scan-out|letrec] error: unassigned-variable
