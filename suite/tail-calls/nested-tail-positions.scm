;; Tail position passes through any nesting of the forms that have one.
;; tags: r5rs-3.5

(define n 0)
(define (spin)
  (set! n (+ n 1))
  (cond ((= n 5000) n)
        (else (let ((a 1))
                (and a (or #f (case a ((1) (begin a (if a ((lambda () (spin))) 0))))))))))

(spin)
;=> 5000
