;; A cons-stream evaluates its head now and its tail once, when asked.
;; tags: sicp-3.5.1

(define s (cons-stream (begin (display "h") 1) (begin (display "t") '())))
;prints "h"

(define ones (cons-stream 1 ones))

(stream-car s)
;=> 1

(stream-cdr s)
;prints "t"
;=> ()

(stream-cdr s)
;prints [promises=unmemoized] "t"
;=> ()

(eq? ones (stream-cdr ones))
;=> #t

(stream-car (cons-stream 'safe (car '())))
;=> safe
