;; Numbers, strings, characters and booleans evaluate to themselves.
;; tags: r5rs-4.1.2 sicp-4.1.1

42
;=> 42

-7
;=> -7

"two words"
;=> "two words"

#\a
;=> #\a

#t
;=> #t

#f
;=> #f
