;; fold-left starts at the front, and passes the result so far first.
;; tags: sicp-2.2.3 ex-2.38

(fold-left list 'z '(a b c))
;=> (((z a) b) c)

(fold-left - 100 '(1 2 3))
;=> 94

(fold-left (lambda (n digit) (+ (* 10 n) digit)) 0 '(4 0 7))
;=> 407

(fold-left + 'untouched '())
;=> untouched

(fold-left list 'z '(a b) '(1 2))
;=> ((z a 1) b 2)
