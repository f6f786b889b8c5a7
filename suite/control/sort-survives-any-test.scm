;; A test that is no ordering loses no element, and a test may itself sort.
;; tags: sicp-2.2.3 dialect

(sort (sort '(4 1 3 5 2) (lambda (a b) #t)) <)
;=> (1 2 3 4 5)

(sort '(2 1 2 1) <=)
;=> (1 1 2 2)

(sort '(c a b) (lambda (x y) (memq y (cdr (memq x '(a b c))))))
;=> (a b c)

(sort '((9 4) (8 2) (3 7))
      (lambda (a b) (< (car (sort a <)) (car (sort b <)))))
;=> ((8 2) (3 7) (9 4))
