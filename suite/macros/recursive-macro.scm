;; A macro can use itself on a smaller form until a rule ends the recursion.
;; tags: r5rs-4.3.2

(define-syntax pipe
  (syntax-rules () ((_ e) e) ((_ e (f operand ...) step ...) (pipe (f e operand ...) step ...))))

(pipe 5 (- 1) (* 3) (list 'end))
;=> (12 end)
