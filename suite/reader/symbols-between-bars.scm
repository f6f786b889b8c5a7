;; Bars let a symbol have any name, and are not part of it.
;; tags: r5rs-6.3.3 dialect

(define |my value| 3)

(symbol->string '|two words|)
;=> "two words"

(eq? '|plain| 'plain)
;=> #t

(symbol? '|12|)
;=> #t

(symbol->string '||)
;=> ""

(symbol->string '|a;(b|)
;=> "a;(b"

(+ |my value| 1)
;=> 4
