;; char->integer and integer->char are inverses that keep the order.
;; tags: r5rs-6.3.4 dialect

(map char->integer '(#\A #\a #\0 #\space #\newline))
;=> (65 97 48 32 10)

(integer->char 126)
;=> #\~

(- (char->integer #\7) (char->integer #\0))
;=> 7

(char->integer (integer->char 0))
;=> 0

(char<? #\9 #\A)
;=> #t

(char<? #\Z #\a)
;=> #t
