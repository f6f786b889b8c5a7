;; A macro at top level can expand to several definitions in a begin.
;; tags: r5rs-5.2.1 r5rs-4.3.2

(define-syntax define-symbols (syntax-rules () ((_ name ...) (begin (define name 'name) ...))))
(define-symbols red green blue)

(list blue green red)
;=> (blue green red)
