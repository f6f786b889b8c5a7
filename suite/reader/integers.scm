;; An integer may have a sign and leading zeros, which do not make it octal.
;; tags: r5rs-7.1.1 r5rs-6.2.4

(+ +5 0)
;=> 5

(+ -5 5)
;=> 0

(= -0 0)
;=> #t

(+ 010 0)
;=> 10

(- 9223372036854775808 9223372036854775807)
;=> 1

(- -9223372036854775809 -9223372036854775808)
;=> -1
