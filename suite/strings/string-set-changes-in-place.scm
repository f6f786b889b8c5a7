;; string-set! changes one character, and every alias sees it.
;; tags: r5rs-6.3.5

(define word (make-string 3 #\o))
(define holder (list word))
(string-set! word 0 #\z)

word
;=> "zoo"

(string-set! word 2 #\e)

holder
;=> ("zoe")

(string-length word)
;=> 3
