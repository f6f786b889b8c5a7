;; A copy, a whole substring and an append of one string share nothing with the original.
;; tags: r5rs-6.3.5

(define word (string-copy "top"))
(define copy (string-copy word))
(define whole (substring word 0 3))
(define joined (string-append word))
(string-set! word 0 #\m)

copy
;=> "top"

whole
;=> "top"

joined
;=> "top"

(string-set! copy 1 #\i)

word
;=> "mop"
