;; A call that is made again by re-entry binds fresh variables, so earlier closures keep theirs.
;; tags: r5rs-6.4 r5rs-4.1.4

(define again #f)
(define getters '())
(define (mark v) (call-with-current-continuation (lambda (k) (set! again k) v)))
(define (run)
  (apply (lambda (x) (set! getters (append getters (list (lambda () x))))) (list (mark 0)))
  (if (< (length getters) 3) (again (length getters)) (map (lambda (get) (get)) getters)))

(run)
;=> (0 1 2)
