;; Twenty thousand rejected elements in a row do not overflow a stack.
;; tags: sicp-3.5.2 large

(define (from n) (cons-stream n (apply from (+ n 1) '())))
(define rare (stream-filter (lambda (n) (= 19999 (remainder n 20000))) (from 0)))

(stream-car rare)
;=> 19999

(stream-ref rare 1)
;=> 39999
