;; A delayed #f does not end a do loop.
;; tags: sicp-4.2.2 r5rs-4.2.4

(define (same x) x)

(do ((i 0 (+ i 1))) ((same (= i 3)) i))
;=> 3

(do ((stop #f #t) (turns 0 (+ turns 1))) (stop turns))
;=> 1
