;; Dynamic-wind returns all the values of its body, whatever values its after procedure handles.
;; tags: r5rs-6.4

(define (busy) (call-with-values (lambda () (values 7 8 9)) +))

(call-with-values (lambda () (dynamic-wind busy (lambda () (values 1 2)) busy)) list)
;=> (1 2)

(call-with-values (lambda () (dynamic-wind busy values busy)) list)
;=> ()
