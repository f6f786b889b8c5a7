;; Each letrec* value may use the ones before it, and procedures may look ahead.
;; tags: sicp-4.1.6 r5rs-4.2.2

(letrec* () 0)
;=> 0

(letrec* ((a 2) (b (* a a)) (c (+ a b))) (list a b c))
;=> (2 4 6)

(letrec* ((get (lambda () b)) (b 5) (c (get))) c)
;=> 5

(letrec* ((a (begin (display 1) 1)) (b (begin (display 2) 2))) (display 3) b)
;prints "123"
;=> 2
