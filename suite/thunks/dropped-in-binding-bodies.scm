;; Naming a let variable in the middle of the body runs its binding only if sequences are forced.
;; tags: sicp-4.2.2 ex-4.30

(let ((effect (display "a"))) effect 1)
;prints "a"
;prints [order=normal] ""
;prints [sequence=forced] "a"
;=> 1

(let* ((effect (display "b"))) (letrec ((result 2)) effect result))
;prints "b"
;prints [order=normal] ""
;prints [sequence=forced] "b"
;=> 2

(let loop ((effect (display "c"))) effect effect 3)
;prints "c"
;prints [order=normal] ""
;prints [sequence=forced] "c"
;prints [sequence=forced memo=off] "cc"
;=> 3
