;; display adds no quotes, spaces or line ends.
;; tags: r5rs-6.6.3

(display "two words")
;prints "two words"

(display #\a)
;prints "a"

(display 'name)
;prints "name"

(display -3/4)
;prints "-3/4"

(begin (display #t) (display #f))
;prints "#t#f"

(display '())
;prints "()"

(display "")
;prints ""
