;; Going back into an early round of a named let finds that round's variables.
;; tags: r5rs-6.4 r5rs-4.2.4

(define again #f)
(define rounds 0)
(define (run)
  (let walk ((i 0) (sum 0))
    (if (= i 2) (call-with-current-continuation (lambda (k) (set! again k))))
    (if (< i 4) (begin (display i) (walk (+ i 1) (+ sum i))) (display (list sum))))
  (set! rounds (+ rounds 1))
  (if (= rounds 1) (again #f) 'done))

(run)
;prints "0123(6)23(6)"
;=> done
