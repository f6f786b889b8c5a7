;; The name call/cc captures a continuation as the long name does.
;; tags: r7rs-6.10

(+ 1 (call/cc (lambda (k) (* 10 (k 2)))))
;=> 3
