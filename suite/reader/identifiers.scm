;; Punctuation is part of a name, and a lone sign is a symbol.
;; tags: r5rs-2.1 r5rs-7.1.1

(map symbol? '(+ - ...))
;=> (#t #t #t)

(map symbol->string '(a.b a+1 x-y))
;=> ("a.b" "a+1" "x-y")

(symbol->string '!$%&*/:<=>?^_~)
;=> "!$%&*/:<=>?^_~"

(map number? '(- 1 -1))
;=> (#f #t #t)

(map symbol? '(e1 inf nan infinity))
;=> (#t #t #t #t)
