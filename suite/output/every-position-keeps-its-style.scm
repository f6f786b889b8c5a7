;; write and display each keep their own style in every position of a datum.
;; tags: r5rs-6.6.3

(write (cons "a" "b"))
;prints "(\"a\" . \"b\")"

(write (cons 1 (cons 2 #\c)))
;prints "(1 2 . #\\c)"

(write (vector "a" (cons #\b (vector "c"))))
;prints "#(\"a\" (#\\b . #(\"c\")))"

(display (cons "a" (cons #\b "c")))
;prints "(a b . c)"
