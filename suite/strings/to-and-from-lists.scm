;; A string converts to a list of its characters and back.
;; tags: r5rs-6.3.5

(string->list "a 1")
;=> (#\a #\space #\1)

(string->list "")
;=> ()

(list->string '(#\o #\k))
;=> "ok"

(list->string '())
;=> ""

(list->string (cons #\s (cons #\o '())))
;=> "so"

(list->string (reverse (string->list "drawer")))
;=> "reward"
