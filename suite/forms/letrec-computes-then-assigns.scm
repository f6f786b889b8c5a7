;; A letrec computes every value, left to right and at once, before it assigns any.
;; tags: r5rs-4.2.2 ex-4.20 dialect

(letrec ((a (begin (display 1) 1)) (b (begin (display 2) 2))) 'unused)
;prints "12"
;=> unused

(letrec ((a 1) (b (+ a 1))) b)
;=> error: unassigned-variable

(letrec ((f (lambda () 1)) (b (f))) b)
;=> error: unassigned-variable
