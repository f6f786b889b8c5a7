;; A literal that is bound where the macro is defined matches that binding and no other.
;; tags: r5rs-4.3.2

(let ((here 1))
  (let-syntax ((same? (syntax-rules (here) ((_ here) #t) ((_ x) #f))))
    (list (same? here) (let ((here 1)) (same? here)))))
;=> (#t #f)
