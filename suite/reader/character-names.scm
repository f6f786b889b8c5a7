;; A character may be named or given in hexadecimal, and one letter is always itself.
;; tags: r5rs-6.3.4 dialect

(map char->integer '(#\space #\newline #\tab))
;=> (32 10 9)

(map char->integer '(#\s #\n #\t #\x))
;=> (115 110 116 120)

#\x41
;=> #\A

(char->integer #\x3bb)
;=> 955
