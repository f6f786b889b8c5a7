;; A record is not a pair, a vector, a procedure or any other built-in type.
;; tags: r7rs-5.5

(define-record-type crate (make-crate load) crate? (load crate-load set-crate-load!))
(define c (make-crate 1))

(list (pair? c) (vector? c) (procedure? c) (null? c) (symbol? c) (string? c) (number? c))
;=> (#f #f #f #f #f #f #f)
