;; sort needs a sequence and a test of two arguments that accepts its elements.
;; tags: sicp-2.2.3 dialect

(sort 5 <)
;=> error: type

(sort '(2 1 . 0) <)
;=> error: type

(sort '(2 1) 'less)
;=> error: not-a-procedure

(sort '(2 1) (lambda (a) #t))
;=> error: arity

(sort '(2 a) <)
;=> error: type
