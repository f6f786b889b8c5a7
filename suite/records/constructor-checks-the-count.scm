;; A constructor takes exactly as many arguments as it names.
;; tags: r7rs-5.5

(define-record-type span (make-span start end) span? (start span-start) (end span-end))

(span? (make-span 1 2))
;=> #t

(span? (apply make-span '(1)))
;=> error: arity

(span? (apply make-span '(1 2 3)))
;=> error: arity
