;; Changing the string that a symbol was made from does not rename it.
;; tags: r5rs-6.3.3

(define text (string-copy "cat"))
(define name (string->symbol text))
(string-set! text 0 #\b)

(symbol->string name)
;=> "cat"

(eq? name 'cat)
;=> #t

(string->symbol text)
;=> bat
