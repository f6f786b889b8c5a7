;; stream-pair? tells a stream from a list without forcing anything.
;; tags: sicp-3.5.1

(stream-pair? (cons-stream 1 (car '())))
;=> #t

(stream-null? (cons-stream 1 (car '())))
;=> #f

(stream-pair? the-empty-stream)
;=> #f

(stream-pair? '(1 2))
;=> #f

(stream-pair? (delay 1))
;=> #f

(stream-pair? 5)
;=> #f
