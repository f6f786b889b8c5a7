;; Unlike a stream, a closure pair delays its head, so a bad element can be stepped over.
;; tags: sicp-4.2.3 ex-4.32

(define (kons a d) (lambda (pick) (pick a d)))
(define (kar p) (p (lambda (a d) a)))
(define (kdr p) (p (lambda (a d) d)))

(kar (kdr (kons (/ 1 0) (kons 2 '()))))
;=> error: division-by-zero
;=> [order=normal] 2

(stream-car (stream-cdr (cons-stream (/ 1 0) (cons-stream 2 '()))))
;=> error: division-by-zero

(kar (kons (/ 1 0) '()))
;=> error: division-by-zero
