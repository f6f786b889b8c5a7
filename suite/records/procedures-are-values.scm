;; A record's constructor, accessors and modifiers can be passed to other procedures.
;; tags: r7rs-5.5

(define-record-type crate (make-crate load) crate? (load crate-load set-crate-load!))
(define crates (map make-crate '(1 2 3)))

(map crate-load crates)
;=> (1 2 3)

(begin (for-each set-crate-load! crates '(a b c)) (map crate-load crates))
;=> (a b c)
