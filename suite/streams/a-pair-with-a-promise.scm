;; A stream is () or a pair whose cdr is a promise, however it was made.
;; tags: sicp-3.5.1 dialect

(define s (cons-stream 1 'rest))
(define by-hand (cons 1 (delay 'rest)))

the-empty-stream
;=> ()

(list (pair? s) (car s) (force (cdr s)))
;=> (#t 1 rest)

(stream-pair? by-hand)
;=> #t

(stream-cdr by-hand)
;=> rest

(stream-null? '())
;=> #t
