;; Assignments made to a closure's variables before an error stay.
;; tags: sicp-3.1.1

(define take
  (let ((tries 0) (stock 3))
    (lambda (n)
      (set! tries (+ tries 1))
      (if (< stock n) (error "short by" (- n stock)))
      (set! stock (- stock n))
      (list tries stock))))

(take 2)
;=> (1 1)

(take 2)
;=> error: user

(take 1)
;=> (3 0)
