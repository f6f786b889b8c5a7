;; Analyzing a body once neither runs it nor fixes the values that it will compute.
;; tags: sicp-4.1.7 ex-4.24 mistake

(define scale 2)
(define (f) (display "run") (* scale (+ 1 2)))

(f)
;prints "run"
;=> 6

(define scale 5)

(f)
;prints "run"
;=> 15
