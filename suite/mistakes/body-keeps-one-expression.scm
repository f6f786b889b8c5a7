;; Every expression of a body runs, not just the first or the last.
;; tags: sicp-4.1.2 ex-4.6 mistake

((lambda () 1 2))
;=> 2

((lambda (a b) (set! a 3) (set! b a) b) 1 2)
;=> 3
