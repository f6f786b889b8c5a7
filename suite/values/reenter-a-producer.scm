;; Each return into a producer calls the consumer again, with a different number of values if need be.
;; tags: r5rs-6.4

(define again #f)
(define (produce) (call-with-current-continuation (lambda (k) (set! again k) (values))))
(define (consume . all) (display all) (if (< (length all) 2) (apply again 'x all) 'done))

(call-with-values produce consume)
;prints "()(x)(x x)"
;=> done
