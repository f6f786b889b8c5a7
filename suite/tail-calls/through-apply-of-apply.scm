;; Apply makes a tail call even when it is itself applied.
;; tags: r5rs-3.5 r5rs-6.4
;; memory: 128K

(define spin (lambda (n) (if (= n 0) 0 (apply apply spin (list (list (- n 1)))))))

(spin 6000)
;=> 0
