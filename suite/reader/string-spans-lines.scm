;; A line end inside a string is part of it, and so is the indentation after it.
;; tags: r5rs-6.3.5

(define text "a
  b")

(string-length text)
;=> 5

(string->list text)
;=> (#\a #\newline #\space #\space #\b)
