;; A dotted variable after an ellipsis matches whatever ends the list.
;; tags: r7rs-4.3.2 dialect

(define-syntax split (syntax-rules () ((_ (e ... . end)) '((e ...) end))))

(split (1 2 . 3))
;=> ((1 2) 3)

(split (1 2))
;=> ((1 2) ())
