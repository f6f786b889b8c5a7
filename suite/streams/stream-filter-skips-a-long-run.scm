;; Hundreds of rejected elements in a row are no trouble.
;; tags: sicp-3.5.2

(define naturals (cons-stream 0 (stream-map (lambda (n) (+ n 1)) naturals)))
(define rare (stream-filter (lambda (n) (= 199 (remainder n 200))) naturals))

(stream-car rare)
;=> 199

(stream-ref rare 1)
;=> 399
