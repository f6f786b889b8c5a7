;; A continuation forces its argument before it jumps, even if nothing will use the value.
;; tags: r5rs-6.4 sicp-4.2.2

(define (leave k x) (display "leaving ") (k x))

(begin (call-with-current-continuation (lambda (k) (leave k (begin (display "value ") 1)))) 'done)
;prints "value leaving "
;prints [order=normal] "leaving value "
;=> done
