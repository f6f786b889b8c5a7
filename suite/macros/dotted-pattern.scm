;; A dotted variable matches the rest of the form, which a template can use as the rest of a call.
;; tags: r5rs-4.3.2

(define-syntax call (syntax-rules () ((_ f . operands) (f . operands))))

(call + 1 2 3)
;=> 6

(call list)
;=> ()
