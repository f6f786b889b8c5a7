;; A character is a letter, a digit, white space or none of them.
;; tags: r5rs-6.3.4

(define (classes c) (list (char-alphabetic? c) (char-numeric? c) (char-whitespace? c)))

(map classes '(#\a #\Z))
;=> ((#t #f #f) (#t #f #f))

(map classes '(#\0 #\9))
;=> ((#f #t #f) (#f #t #f))

(map classes '(#\space #\newline))
;=> ((#f #f #t) (#f #f #t))

(classes #\_)
;=> (#f #f #f)

(map char-numeric? '(#\/ #\: #\- #\.))
;=> (#f #f #f #f)

(map char-alphabetic? '(#\@ #\[ #\` #\{))
;=> (#f #f #f #f)
