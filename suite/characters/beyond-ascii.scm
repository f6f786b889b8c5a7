;; A character is any Unicode scalar value, with its class and case.
;; tags: r5rs-6.3.4 dialect

(char->integer #\λ)
;=> 955

(integer->char 20013)
;=> #\中

(char->integer (integer->char 1114111))
;=> 1114111

(char-upcase #\λ)
;=> #\Λ

(char-downcase #\É)
;=> #\é

(char-upcase #\ß)
;=> #\ß

(char-alphabetic? #\中)
;=> #t

(char-ci=? #\λ #\Λ)
;=> #t
