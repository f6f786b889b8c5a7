;; stream-append runs through one stream and then the next, and either may be endless.
;; tags: sicp-3.5.3

(define (from n) (cons-stream n (from (+ n 1))))
(define ab (cons-stream 'a (cons-stream 'b the-empty-stream)))

(stream-for-each display (stream-append ab ab))
;prints "abab"

(stream-for-each display (stream-append the-empty-stream ab))
;prints "ab"

(stream-for-each display (stream-append ab the-empty-stream))
;prints "ab"

(stream-ref (stream-append ab (from 10)) 3)
;=> 11

(stream-ref (stream-append (from 10) ab) 3)
;=> 13
