;; A circular list is refused like any other improper one.
;; tags: r5rs-6.3.2 sicp-3.3.1 dialect

(define ring (list 1 2 3))
(set-cdr! (cddr ring) ring)

(length ring)
;=> error: type
