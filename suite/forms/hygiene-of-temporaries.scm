;; No derived form hides a variable of the program behind a temporary of its own.
;; tags: r5rs-4.3 ex-4.4

(let ((t 1) (temp 2) (tmp 3) (x 4) (value 5) (result 6)) (or #f (list t temp tmp x value result)))
;=> (1 2 3 4 5 6)

(let ((t 1) (temp 2) (test 3)) (cond (9 => (lambda (n) (list n t temp test)))))
;=> (9 1 2 3)

(let ((t 1) (temp 2)) (cond (#f) (else (list t temp))))
;=> (1 2)

(let ((key 1) (k 2) (temp 3)) (case 9 ((9) (list key k temp))))
;=> (1 2 3)

(let ((loop 1) (iter 2) (do-loop 3)) (do ((i 0 (+ i 1))) ((= i 1) (list loop iter do-loop))))
;=> (1 2 3)
