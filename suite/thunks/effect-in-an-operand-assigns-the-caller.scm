;; A set! in a delayed operand changes the caller's variable, at the time it is forced.
;; tags: sicp-4.2.2

(define (use n operand) (if operand n n))
(define (ignore n operand) n)
(define (after callee)
  (define n 0)
  (display (callee 5 (begin (set! n 1) #t)))
  n)

(after use)
;prints "5"
;=> 1

(after ignore)
;prints "5"
;=> 1
;=> [order=normal] 0
