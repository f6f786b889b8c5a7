;; The other binding forms check their shape as let does.
;; tags: r5rs-7.1.3 r5rs-4.2.2

(let*)
;=> error: syntax

(let* ((a 1) (2 a)) a)
;=> error: syntax

(let* ((a 1)))
;=> error: syntax

(letrec ((a 1) (a 2)) a)
;=> error: syntax

(letrec a a)
;=> error: syntax

(letrec* ((a 1 2)) a)
;=> error: syntax
