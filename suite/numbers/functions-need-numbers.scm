;; Numeric predicates and functions refuse other data, rather than answer #f.
;; tags: r5rs-6.2.5

(zero? '())
;=> error: type

(positive? "1")
;=> error: type

(exact? 'a)
;=> error: type

(abs #f)
;=> error: type

(round "2.5")
;=> error: type

(sqrt 'four)
;=> error: type

(sin '(0))
;=> error: type

(expt 2 'n)
;=> error: type
