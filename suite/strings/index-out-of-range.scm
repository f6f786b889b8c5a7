;; An index is never clamped, and never counts from the end.
;; tags: r5rs-6.3.5 mistake

(string-ref "abc" 3)
;=> error: range

(string-ref "abc" -1)
;=> error: range

(string-ref "" 0)
;=> error: range

(string-set! (make-string 2 #\a) 2 #\b)
;=> error: range

(substring "abc" 1 4)
;=> error: range

(substring "abc" 2 1)
;=> error: range

(substring "abc" -1 2)
;=> error: range

(make-string -1 #\a)
;=> error: range
