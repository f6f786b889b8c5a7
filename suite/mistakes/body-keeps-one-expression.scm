;; Every expression of a body runs, not just the first or the last.
;; tags: sicp-4.1.2 ex-4.6 mistake

(define (f) (display 1) (display 2) 3)

(f)
;prints "12"
;=> 3

(let ((a 3)) (display 1) (display 2) a)
;prints "12"
;=> 3

(let* ((a 3) (b a)) (display 1) (display 2) b)
;prints "12"
;=> 3

(letrec ((a 3)) (display 1) (display 2) a)
;prints "12"
;=> 3

(let name ((a 3)) (display 1) (display 2) a)
;prints "12"
;=> 3
