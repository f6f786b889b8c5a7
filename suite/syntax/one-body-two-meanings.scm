;; A let that binds a keyword changes its body but not its own binding expressions.
;; tags: sicp-4.1.7 r5rs-4.2.2

(let ((or (or #f list))) (or #f 2))
;=> (#f 2)

(let* ((a (or #f 1)) (or list) (b (or #f 1))) (list a b))
;=> (1 (#f 1))

(let begin ((n (begin 5 2))) (if (= n 0) 'landed (begin (- n 1))))
;=> landed

(letrec ((do (lambda (n) (if (= n 0) 'done (do (- n 1)))))) (do 2))
;=> done
