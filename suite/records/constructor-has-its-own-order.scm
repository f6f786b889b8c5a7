;; The constructor takes its arguments in the order that it names them, not that of the fields.
;; tags: r7rs-5.5

(define-record-type span (make-span end start) span? (start span-start) (end span-end))
(define s (make-span 9 2))

(list (span-start s) (span-end s))
;=> (2 9)
