;; A let binds any number of names for the length of its body.
;; tags: r5rs-4.2.2 sicp-1.3.2 ex-4.6

(define a 'outer)

(let () 5)
;=> 5

(let ((a 1)) a)
;=> 1

(let ((a 1) (b 2) (c 3) (d 4) (e 5) (f 6)) (list f e d c b a))
;=> (6 5 4 3 2 1)

(let ((a 1)) (set! a (+ a 1)) (set! a (* a 5)) a)
;=> 10

(list a (let ((a 1)) a) a)
;=> (outer 1 outer)

(let ((a (let ((a 2)) (* a a)))) (+ a 1))
;=> 5
