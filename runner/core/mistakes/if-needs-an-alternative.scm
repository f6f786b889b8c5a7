;; an `if` with no alternative fails when its test is false
;; section: R5RS 4.1.5
;; blames: one-armed-if

((lambda (ignored) 1) (if (= 1 2) 3))
;=> 1
;; wrongly: error
