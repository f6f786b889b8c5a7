;; assert raises an error for #f alone.
;; tags: sicp-1.3.3 dialect

(begin (assert (= 1 1)) 'passed)
;=> passed

(begin (assert 0) (assert '()) 'passed)
;=> passed

(begin (assert (= 1 2)) (display "after"))
;=> error: user
