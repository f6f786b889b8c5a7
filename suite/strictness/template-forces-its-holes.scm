;; The unquoted parts of a template are forced as it is built.
;; tags: sicp-4.2.2 r5rs-4.2.6

(define (fill a b unused) `(,a ,@b end))

(define filled (fill (begin (display "a") 1) (list 2 3) 0))
;prints "a"

filled
;=> (1 2 3 end)

((lambda (a b) `#(,a ,@b)) (+ 1 1) (list 3))
;=> #(2 3)

((lambda (a) `(1 . ,a)) (+ 1 1))
;=> (1 . 2)

(fill 1 '() (car '()))
;=> error: type
;=> [order=normal] (1 end)
