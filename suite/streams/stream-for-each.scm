;; stream-for-each handles each element before it forces the next.
;; tags: sicp-3.5.1

(define s (cons-stream 1 (begin (display "-") (cons-stream 2 the-empty-stream))))

(stream-for-each display s)
;prints "1-2"

(stream-for-each (lambda (n) (display (* n n)) #f) s)
;prints "14"
;prints [promises=unmemoized] "1-4"

(stream-for-each display the-empty-stream)
;prints ""
