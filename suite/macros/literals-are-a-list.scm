;; The literals of `syntax-rules` are a list, even where no rule has any.
;; tags: r5rs-4.3.2

(define-syntax one (syntax-rules () ((_) 1)))
(one)
;=> 1

(define-syntax two (syntax-rules 0 ((_) 2)))
;=> error: syntax
