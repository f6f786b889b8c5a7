;; The call of the receiver in an arrow clause is a tail call.
;; tags: r5rs-3.5 ex-4.5
;; memory: 128K

(define spin (lambda (n) (cond ((= n 0) 0) ((- n 1) => spin) (else (spin 0)))))

(spin 6000)
;=> 0
