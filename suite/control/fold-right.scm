;; fold-right starts at the back, and passes the result so far last.
;; tags: sicp-2.2.3 ex-2.38

(fold-right list 'z '(a b c))
;=> (a (b (c z)))

(fold-right - 100 '(1 2 3))
;=> -98

(fold-right cons '(end) '(1 2))
;=> (1 2 end)

(fold-right + 'untouched '())
;=> untouched

(fold-right list 'z '(a b) '(1 2))
;=> (a 1 (b 2 z))

(fold-right (lambda (x n) (display x) (+ n 1)) 0 '(a b c))
;prints "cba"
;=> 3
