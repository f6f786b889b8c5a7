;; A macro defined in a body sees that body's variables and is not visible outside it.
;; tags: r7rs-4.3.2 dialect

(define (scaled n) 'global)
(define (run factor)
  (define-syntax scaled (syntax-rules () ((_ n) (* n factor))))
  (scaled 7))

(run 3)
;=> 21

(scaled 7)
;=> global
