;; The usual macro for cons-stream makes streams that the built-in procedures can walk.
;; tags: sicp-3.5.1 dialect

(define-syntax cons-stream (syntax-rules () ((_ a b) (cons a (delay b)))))

(stream-car (cons-stream 1 (car '())))
;=> 1

(stream-car (stream-cdr (cons-stream 1 (cons-stream 2 (car '())))))
;=> 2
