;; equal? looks inside strings and vectors, at any depth.
;; tags: r5rs-6.1

(equal? "ab" (string #\a #\b))
;=> #t

(equal? "ab" "aB")
;=> #f

(equal? (vector) (vector))
;=> #t

(equal? (vector 1 (list "x" (vector 2/3))) '#(1 ("x" #(2/3))))
;=> #t

(equal? '#(1 2) '#(1 2 3))
;=> #f

(equal? '#(1 2 3) '#(1 2 4))
;=> #f
