;; Saving a built-in before shadowing it works only if definitions are sequential.
;; tags: sicp-4.1.6

(define (second-of items)
  (define old-car car)
  (define (car p) (if (eq? old-car car) 'itself (old-car (cdr p))))
  (car items))

(second-of '(1 2))
;=> 2
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] itself

(car '(1 2))
;=> 1
