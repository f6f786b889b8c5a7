;; string takes characters, and make-string a length and an optional filler.
;; tags: r5rs-6.3.5

(string)
;=> ""

(string #\h #\i #\space #\!)
;=> "hi !"

(make-string 3 #\z)
;=> "zzz"

(make-string 0 #\z)
;=> ""

(string-length (make-string 4))
;=> 4

(string? (make-string 0))
;=> #t
