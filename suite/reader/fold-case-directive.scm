;; After #!fold-case symbols are read in lower case; strings and characters are not.
;; tags: r5rs-2.1 dialect

#!fold-case
(DEFINE Width 4)

(+ width WIDTH)
;=> 8

(symbol->string 'MixedCase)
;=> "mixedcase"

(map char->integer (cons #\A (string->list "Ab")))
;=> (65 65 98)
