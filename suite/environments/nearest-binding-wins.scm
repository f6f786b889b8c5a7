;; A name means its nearest enclosing binding, and the outer one is untouched.
;; tags: sicp-3.2.1 r5rs-3.1

(define x 'global)

((lambda (x) x) 'parameter)
;=> parameter

((lambda (x) ((lambda (x) x) 'inner)) 'outer)
;=> inner

((lambda (x) ((lambda (y) x) 'inner)) 'outer)
;=> outer

((lambda (x) ((lambda (x) x) 'inner) x) 'outer)
;=> outer

x
;=> global
