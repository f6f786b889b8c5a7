;; display prints one value; a second argument must be a port, and nothing is printed if it is not.
;; tags: r5rs-6.6.3 mistake

(display "a" "b")
;=> error: type

(write 1 2)
;=> error: type

(newline "a")
;=> error: type

(write-char "a")
;=> error: type

(display)
;=> error: arity
