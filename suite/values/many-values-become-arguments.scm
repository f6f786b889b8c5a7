;; The producer's values are the consumer's arguments, in order.
;; tags: r5rs-6.4

(call-with-values (lambda () (values 9 4)) (lambda (a b) (- a b)))
;=> 5

(call-with-values (lambda () (values 'a 'b 'c 'd 'e)) (lambda (a . rest) (list rest a)))
;=> ((b c d e) a)
