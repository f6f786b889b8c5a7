;; Needing an operand does not force a promise that is its value.
;; tags: sicp-4.2.2 r5rs-4.2.5 mistake

(define (same x) x)
(define p (delay (begin (display "run") #f)))

(if (same p) 'yes 'no)
;=> yes

(pair? (list (same p)))
;=> #t

(force (same p))
;prints "run"
;=> #f
