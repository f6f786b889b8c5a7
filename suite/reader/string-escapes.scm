;; \n, \t and \x…; each stand for one character.
;; tags: r5rs-6.3.5 dialect

(map char->integer (string->list "\n\t"))
;=> (10 9)

(string->list "\\n")
;=> (#\\ #\n)

"\x41;"
;=> "A"

"\x41;1"
;=> "A1"

(map char->integer (string->list "\x3bb;\x1F600;"))
;=> (955 128512)
