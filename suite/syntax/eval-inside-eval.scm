;; The rest of an evaluated expression still runs after an eval inside it has been analyzed.
;; tags: sicp-4.1.7 r5rs-6.5

(define (run e) (eval e user-initial-environment))

(run '(list (run '(+ 1 2)) (run '(list 'a (run ''b))) (if (run #f) 'no '(last))))
;=> (3 (a b) (last))

(run '(run '(run '(list 1 2))))
;=> (1 2)

(map run '((+ 1 1) (list 'x) (- 9 (* 2 3))))
;=> (2 (x) 3)
