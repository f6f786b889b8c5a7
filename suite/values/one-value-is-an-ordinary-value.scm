;; Values with one argument returns just that argument, to any continuation.
;; tags: r5rs-6.4

(+ 1 (values 2))
;=> 3

(if (values #f) 'yes 'no)
;=> no

((values car) '(a b))
;=> a
