;; A built-in that is redefined before any use means the new thing everywhere.
;; tags: r5rs-5.2.1 r5rs-6

(define (car x) 'mine)
(define + -)
(define list 3)

(car '(1 2))
;=> mine

(+ 10 4)
;=> 6

((lambda (n) (+ n 1)) 10)
;=> 9

(* list list)
;=> 9
