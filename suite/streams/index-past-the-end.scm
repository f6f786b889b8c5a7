;; stream-ref refuses an index that the stream does not have.
;; tags: sicp-3.5.1

(define s (cons-stream 'a the-empty-stream))

(stream-ref s 1)
;=> error: range

(stream-ref s -1)
;=> error: range

(stream-ref s 'first)
;=> error: type
