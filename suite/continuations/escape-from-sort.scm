;; A comparison can jump out of sort, which still works afterwards.
;; tags: r5rs-6.4 dialect

(call-with-current-continuation
 (lambda (k) (sort (list 3 'x 1) (lambda (a b) (if (and (number? a) (number? b)) (< a b) (k 'mixed))))))
;=> mixed

(sort (list 3 2 1) <)
;=> (1 2 3)
