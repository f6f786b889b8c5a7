;; The continuation of a producer takes any number of arguments and passes them to the consumer.
;; tags: r5rs-6.4

(call-with-values (lambda () (call-with-current-continuation (lambda (k) (+ 1 (k 'a 'b))))) list)
;=> (a b)

(call-with-values (lambda () (call-with-current-continuation (lambda (k) (k) 'missed))) list)
;=> ()
