;; A call through apply may have hundreds of arguments.
;; tags: r5rs-6.4

(define ones (vector->list (make-vector 500 1)))

(apply + ones)
;=> 500

(vector-length (apply vector 0 ones))
;=> 501

(apply (lambda (a b . rest) (length rest)) ones)
;=> 498
