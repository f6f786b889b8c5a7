;; Under every rule a definition that nobody reads still runs, in its turn.
;; tags: sicp-4.1.6 ex-4.19 mistake dialect

(define (f)
  (display "a")
  (define unused (begin (display "b") 1))
  (display "c")
  (define broken (car '()))
  (display "d"))

(f)
;prints "abc"
;=> error: type
