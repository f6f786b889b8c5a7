;; A cond clause makes no frame, so its definitions belong to the procedure.
;; tags: sicp-4.1.6 dialect mistake

(define x 'outer)
(define (f n)
  (cond ((= n 1) (define x 'one)) ((= n 2) 'nothing) (else (define y 'other) (define x y)))
  x)

(f 1)
;=> one

(f 3)
;=> other

(f 2)
;=> outer
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable

x
;=> outer
