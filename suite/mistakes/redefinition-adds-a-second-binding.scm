;; Defining a global again changes the one binding that earlier procedures use.
;; tags: r5rs-5.2.1 sicp-4.1.3 mistake

(define x 1)
(define (get) x)
(define (put! v) (set! x v))
(define x 2)

(get)
;=> 2

(begin (put! 3) x)
;=> 3

(begin (set! x 4) (get))
;=> 4
