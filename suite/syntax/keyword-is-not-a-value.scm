;; A keyword used as a variable is unbound, which is a run-time error in every evaluator.
;; tags: sicp-4.1.7 ex-4.26 dialect

(if #t 'fine unless)
;=> fine

(map unless '(#t) '(1) '(2))
;=> error: unbound-variable

(set! if 1)
;=> error: unbound-variable

(if #f 1 2)
;=> 2
