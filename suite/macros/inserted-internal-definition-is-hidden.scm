;; A name that a template defines in a body is apart from the body's own names and from other uses.
;; tags: r5rs-4.3 r5rs-5.2.2

(define-syntax define-getter
  (syntax-rules () ((_ name e) (begin (define store e) (define (name) store)))))
(define (run store)
  (define-getter one 1)
  (define-getter two 2)
  (list (one) (two) store))

(run 'mine)
;=> (1 2 mine)
