;; Reading back what number->string wrote gives the same number.
;; tags: r5rs-6.2.6

(define (survives? x radix) (eqv? x (string->number (number->string x radix) radix)))

(survives? (/ 2. 3) 10)
;=> #t

(survives? 1.7976931348623157e308 10)
;=> #t

(survives? 5e-324 10)
;=> #t

(survives? 1.2345678901234567e-7 10)
;=> #t

(survives? (expt -7 41) 16)
;=> #t

(survives? -355/113 8)
;=> #t
