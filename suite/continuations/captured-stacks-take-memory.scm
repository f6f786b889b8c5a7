;; The stacks of continuations that are kept count towards the limit on memory.
;; tags: r5rs-6.4 large
;; memory: 4M

(define kept '())
(define (dive n)
  (if (= n 0)
      (call-with-current-continuation (lambda (k) (set! kept (vector k kept)) 0))
      (+ 1 (dive (- n 1)))))
(for-each (lambda (n) (dive 1000)) (iota 400))
;=> error: limit
