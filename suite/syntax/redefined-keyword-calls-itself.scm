;; In the body of a procedure named like a keyword, the name already means the procedure.
;; tags: sicp-4.1.7 dialect

(define (when n) (if (= n 0) 'now (when (- n 1))))

(when 3)
;=> now

(define case (lambda (n) (if (= n 0) 'closed (case (- n 1)))))

(case 2)
;=> closed
