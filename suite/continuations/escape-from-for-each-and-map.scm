;; A jump out of the procedure given to for-each or map ends the whole walk.
;; tags: r5rs-6.4

(call-with-current-continuation
 (lambda (k) (for-each (lambda (n) (if (> n 9) (k n) (display n))) '(1 2 30 4)) 'none))
;prints "12"
;=> 30

(call-with-current-continuation
 (lambda (k) (map (lambda (n) (if (= n 0) (k 'zero) (/ 6 n))) '(1 0 3))))
;=> zero
