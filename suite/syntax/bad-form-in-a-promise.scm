;; A malformed expression in a promise waits for force, unless it is analyzed first.
;; tags: sicp-4.1.7 sicp-3.5.1

(define p (delay (if)))
;=> [syntax=early] error: syntax

(force p)
;=> error: syntax
;=> [syntax=early] error: unbound-variable

(stream-car (cons-stream 'head (if)))
;=> head
;=> [syntax=early] error: syntax
