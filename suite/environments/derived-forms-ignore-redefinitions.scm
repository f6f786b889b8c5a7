;; Derived forms keep working after the built-ins they might use are redefined.
;; tags: r5rs-6 r5rs-4.3 dialect

(define (broken . any) 'broken)
(define cons broken)
(define list broken)
(define append broken)
(define memv broken)
(define eqv? broken)
(define not broken)

`(1 ,(+ 1 1) ,@'(3 4) 5)
;=> (1 2 3 4 5)

(case 2 ((1) 'one) ((2) 'two))
;=> two

(begin (unless #t (display "wrong")) 'quiet)
;=> quiet

(do ((i 0 (+ i 1))) ((= i 2) i))
;=> 2

((lambda all all) 1 2)
;=> (1 2)
