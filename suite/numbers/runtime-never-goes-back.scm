;; runtime is a number that does not decrease.
;; tags: sicp-1.2.6 ex-1.22

(define start (runtime))

(real? start)
;=> #t

(>= start 0)
;=> #t

(>= (runtime) start)
;=> #t
