;; Every expression runs in the body of each binding form.
;; tags: r5rs-4.2.2 r5rs-4.2.4 ex-4.6 mistake

(let ((a 3)) (display 1) (display 2) a)
;prints "12"
;=> 3

(let* ((a 3) (b a)) (display 1) (display 2) b)
;prints "12"
;=> 3

(letrec ((a 3)) (display 1) (display 2) a)
;prints "12"
;=> 3

(let name ((a 3)) (display 1) (display 2) a)
;prints "12"
;=> 3
