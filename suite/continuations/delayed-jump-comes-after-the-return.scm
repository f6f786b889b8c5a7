;; In normal order a jump kept in a closure is made after its capture has returned, and so re-enters it.
;; tags: r5rs-6.4 sicp-4.2.2

(define (wrap x) (lambda () x))
(define (run)
  (define got (call-with-current-continuation (lambda (k) (wrap (k 'jumped)))))
  (display "back ")
  (if (procedure? got) (got) got))

(run)
;prints "back "
;prints [order=normal] "back back "
;=> jumped
