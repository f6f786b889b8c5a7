;; A vector pattern matches the elements of a vector and does not match a list.
;; tags: r5rs-4.3.2

(define-syntax open (syntax-rules () ((_ #(a b ...)) '(a (b ...))) ((_ other) 'no)))

(list (open #(1 2 3)) (open #(1)) (open #()) (open (1 2 3)))
;=> ((1 (2 3)) (1 ()) no no)
