;; A vector or string made from a list of delayed pairs holds values.
;; tags: sicp-4.2.3 r5rs-6.3.5 r5rs-6.3.6

(list->string (cons (char-upcase #\a) (cons #\b '())))
;=> "Ab"

(list->vector (cons (+ 1 1) (cons 3 '())))
;=> #(2 3)

(vector-length (list->vector (cons (/ 1 0) '())))
;=> error: division-by-zero

(car (vector-ref (list->vector (cons (cons 1 (/ 1 0)) '())) 0))
;=> error: division-by-zero
;=> [pairs=lazy] 1
