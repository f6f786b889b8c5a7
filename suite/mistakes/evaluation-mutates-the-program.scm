;; A procedure means the same on its second call as on its first.
;; tags: sicp-4.1.1 sicp-4.1.2 mistake

(define f (lambda (n) ((lambda (m) (+ m 1)) (+ n n))))

(f 1)
;=> 3

(f 10)
;=> 21
