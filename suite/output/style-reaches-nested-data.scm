;; Strings and characters inside a structure are printed in the style of the whole.
;; tags: r5rs-6.6.3 mistake

(display '("a" (#\b)))
;prints "(a (b))"

(write '("a" (#\b)))
;prints "(\"a\" (#\\b))"

(display '#("a" #\b))
;prints "#(a b)"

(write '#("a" #\b))
;prints "#(\"a\" #\\b)"

(display '(1 . "end"))
;prints "(1 . end)"
