;; A local variable may take the name of a built-in, for its scope only.
;; tags: sicp-1.1.8 r5rs-3.1

(define (combine + a b) (+ a b))
(define (second list) (car (cdr list)))

(combine * 3 4)
;=> 12

(combine (lambda (a b) (+ a b b)) 3 4)
;=> 11

(second (list 1 2))
;=> 2

(let ((car cdr) (cdr car)) (list (car '(1 . 2)) (cdr '(1 . 2))))
;=> (2 1)

(let () (define (< a b) 'mine) (< 1 2))
;=> mine

(list (+ 3 4) (< 1 2))
;=> (7 #t)
