;; Returning again into the second value of a letrec assigns the first as it was at the capture.
;; tags: r5rs-6.4 r5rs-4.2.2

(define points '())
(define seen '())
(define (mark v)
  (call-with-current-continuation (lambda (k) (set! points (append points (list k))) v)))
(define (run)
  (letrec ((a (mark 1)) (b (mark 1)))
    (set! seen (append seen (list (+ a b))))
    (case (length seen)
      ((1) ((car points) 10))
      ((2) ((cadr points) 100))
      (else seen))))

(run)
;=> (2 11 101)
