;; Eval evaluates its expression in tail position.
;; tags: r5rs-3.5 r5rs-6.5
;; memory: 128K

(define spin
  (lambda (n)
    (if (= n 0) 0 (eval (list 'spin (- n 1)) user-initial-environment))))

(spin 6000)
;=> 0
