;; Let*, cond, and, or and a template mean the same each time their procedure is called.
;; tags: sicp-4.1.2 mistake

(define (f n)
  (let* ((a (+ n 1)) (b (* a 2)))
    (cond ((and (< 0 n) (< n 5)) 'skipped (list a b))
          (else (or #f `(,n ,@(list a)))))))

(f 1)
;=> (2 4)

(f 2)
;=> (3 6)

(f 7)
;=> (7 8)

(f 8)
;=> (8 9)

(f 1)
;=> (2 4)
