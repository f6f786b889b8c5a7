;; A loop whose test is replaced part of the way through uses the new test at once.
;; tags: r5rs-4.1.6 r5rs-6 dialect

(define n 0)
(define (run)
  (if (< n 10)
      (begin (set! n (+ n 1))
             (if (= n 4) (set! < (lambda (a b) #f)))
             (run))
      n))

(run)
;=> 4

(< 1 2)
;=> #f
