;; Unbound names, wrong counts and bad operands are left for run time even by analysis.
;; tags: sicp-4.1.7 mistake

(if #t 'fine nowhere)
;=> fine

(if #t 'fine (set! nowhere 1))
;=> fine

(if #t 'fine ((lambda (x) x)))
;=> fine

(if #t 'fine (5 (car) (/ 1 0)))
;=> fine
