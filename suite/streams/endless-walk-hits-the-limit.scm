;; A built-in that walks a circular stream for ever is stopped, though it calls no compound procedure.
;; tags: sicp-3.5.2
;; steps: 2000

(define ones (cons-stream 1 ones))

(stream-ref ones 50)
;=> 1

(stream-filter even? ones)
;=> error: limit

(stream-for-each - ones)
;=> error: limit
