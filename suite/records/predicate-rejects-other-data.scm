;; A record's predicate takes any value, and is not fooled by a tagged list or vector.
;; tags: r7rs-5.5

(define-record-type crate (make-crate load) crate? (load crate-load set-crate-load!))

(map crate? (list (make-crate 1) 1 'crate "crate" '() '(crate 1) (vector 'crate 1) car))
;=> (#t #f #f #f #f #f #f #f)
