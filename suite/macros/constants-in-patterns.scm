;; A constant in a pattern matches a form that is equal? to it, not one that evaluates to it.
;; tags: r5rs-4.3.2

(define-syntax name
  (syntax-rules () ((_ 1) 'one) ((_ "a") 'text) ((_ #\a) 'char) ((_ #f) 'no) ((_ ()) 'empty) ((_ x) 'other)))

(list (name 1) (name "a") (name #\a) (name #f) (name ()))
;=> (one text char no empty)

(list (name 1.0) (name (+ 0 1)) (name "b") (name a))
;=> (other other other other)
