;; Each level of a recursion can take several values and return several more.
;; tags: r5rs-6.4

(define (tally items)
  (if (null? items)
      (values 0 0)
      (call-with-values (lambda () (tally (cdr items)))
        (lambda (count sum) (values (+ count 1) (+ sum (car items)))))))

(call-with-values (lambda () (tally '(5 6 7))) list)
;=> (3 18)
