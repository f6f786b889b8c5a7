;; Each return into an operand of string makes a new string.
;; tags: r5rs-6.4 r5rs-6.3.5

(define again #f)
(define words '())
(define (mark v) (call-with-current-continuation (lambda (k) (set! again k) v)))
(define (run)
  (define word (string #\c (mark #\a) #\t))
  (set! words (append words (list word)))
  (if (null? (cdr words)) (again #\u) words))

(run)
;=> ("cat" "cut")
