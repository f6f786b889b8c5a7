;; A float can be written in any radix, and reads back as itself.
;; tags: r5rs-6.2.6 dialect

(define (there-and-back x radix) (string->number (number->string x radix) radix))

(list (there-and-back .5 2) (there-and-back -.1 16) (there-and-back 3. 8) (there-and-back -0. 2))
;=> (0.5 -0.1 3.0 -0.0)
