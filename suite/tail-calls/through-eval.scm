;; Eval evaluates its expression in tail position.
;; tags: r5rs-3.5 r5rs-6.5

(define n 0)
(define (spin)
  (set! n (+ n 1))
  (if (< n 2000) (eval '(spin) user-initial-environment) n))
(define program '(if (= n 0) 'done (begin (set! n (- n 1)) (eval program user-initial-environment))))

(spin)
;=> 2000

(eval program user-initial-environment)
;=> done
