;; Lists become streams, as the book's query system needs, and streams become lists.
;; tags: sicp-4.4.4 dialect

(stream-car (stream-cdr (list->stream '(a b c))))
;=> b
(stream->list (cons-stream 1 (list->stream '(2 3))))
;=> (1 2 3)
(stream->list (list->stream '(1 2)) 5)
;=> (1 2)

;; With a count, the tail after the last element is not forced.
(stream->list (cons-stream 1 (cons-stream 2 (car '()))) 2)
;=> (1 2)
