;; Re-entry into map builds a new list and leaves the one that it returned before alone.
;; tags: r5rs-6.4

(define again #f)
(define results '())
(define (mark v) (call-with-current-continuation (lambda (k) (set! again k) v)))
(define (run)
  (define row (map (lambda (n) (if (= n 2) (mark n) n)) '(1 2 3)))
  (set! results (append results (list row)))
  (if (< (length results) 3) (again (* 10 (length results))) results))

(run)
;=> ((1 2 3) (1 10 3) (1 20 3))
