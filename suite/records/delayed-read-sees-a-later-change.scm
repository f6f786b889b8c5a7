;; In normal order a field that a let reads is not read until it is needed, after any change.
;; tags: r7rs-5.5 sicp-4.2.2

(define-record-type crate (make-crate load) crate? (load crate-load set-crate-load!))
(define c (make-crate 'old))

(let ((before (crate-load c))) (set-crate-load! c 'new) before)
;=> old
;=> [order=normal] new
