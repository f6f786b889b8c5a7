;; cons-stream evaluates its head at once, and its tail at the first stream-cdr.
;; tags: sicp-3.5.1 mistake

(define s (cons-stream (begin (display "head") 1)
                       (begin (display "tail") (cons-stream 2 the-empty-stream))))
;prints "head"

(stream-car s)
;=> 1

(stream-car (stream-cdr s))
;prints "tail"
;=> 2

(stream-car (stream-cdr s))
;prints [promises=unmemoized] "tail"
;=> 2

(eq? (stream-cdr s) (stream-cdr s))
;prints [promises=unmemoized] "tailtail"
;=> #t
;=> [promises=unmemoized] #f
