;; The remaining parts of a form that nothing else refers to are there when a call in it returns.
;; tags: sicp-4.1.7 r5rs-6.5

(define (busy v) (list 1 2 3) ((lambda () (list 4 5 6) v)))
(define (run . form) (eval form user-initial-environment))
(define (quoted x) (list 'quote (list x)))

(run 'if '(busy #f) (quoted 'yes) (quoted 'no))
;=> (no)

(run 'cond (list '(busy #f) 1) (list '(busy #t) (quoted 'second)))
;=> (second)

(run 'case '(busy 2) (list (list 1) 1) (list (list 2) (quoted 'two)))
;=> (two)

(run 'and '(busy 1) (list 'or '(busy #f) (list 'begin '(busy 1) (quoted 'end))))
;=> (end)

(run 'list (quoted 'left) '(busy 1) (quoted 'right))
;=> ((left) 1 (right))
