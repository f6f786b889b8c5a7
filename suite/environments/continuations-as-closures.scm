;; A chain of closures keeps the variables of calls that have already moved on.
;; tags: sicp-3.2.1 sicp-4.3.3

(define (leaves tree k)
  (cond ((null? tree) (k 0))
        ((pair? tree)
         (leaves (car tree) (lambda (a) (leaves (cdr tree) (lambda (b) (k (+ a b)))))))
        (else (k tree))))

(leaves '() list)
;=> (0)

(leaves '(1 (2 3) ((4)) . 5) list)
;=> (15)

(leaves '(1 2) (lambda (a) (leaves '(10 20) (lambda (b) (list a b)))))
;=> (3 30)
