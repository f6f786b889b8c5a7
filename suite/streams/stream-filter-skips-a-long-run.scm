;; Twenty thousand rejected elements in a row do not overflow a stack.
;; tags: sicp-3.5.2 large

(define naturals (cons-stream 0 (stream-map (lambda (n) (+ n 1)) naturals)))
(define rare (stream-filter (lambda (n) (= 19999 (remainder n 20000))) naturals))

(stream-car rare)
;=> 19999

(stream-ref rare 1)
;=> 39999
