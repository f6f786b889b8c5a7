;; The null environment has the special forms.
;; tags: r5rs-6.5

(eval '(if #f 1 2) (null-environment 5))
;=> 2

((eval '(lambda (f) (f 3 4)) (null-environment 5)) *)
;=> 12
