;; Whatever the encoding, integer->char undoes char->integer, and codes are in the order of their characters.
;; tags: r5rs-6.3.4

(integer->char (char->integer #\q))
;=> #\q

(< (char->integer #\a) (char->integer #\b))
;=> #t

(< (char->integer #\0) (char->integer #\9))
;=> #t
