;; The macros of a letrec-syntax can use each other.
;; tags: r5rs-4.3.1

(letrec-syntax ((keep (syntax-rules () ((_) '()) ((_ a b ...) (cons 'a (skip b ...)))))
                (skip (syntax-rules () ((_) '()) ((_ a b ...) (keep b ...)))))
  (keep a b c d e))
;=> (a c e)
